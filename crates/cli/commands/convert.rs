//! `depara convert`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Args;
use depara::{Conversion, parts};
use depara_record::Result;

use crate::console::Console;
use crate::options::{Judging, Mapping, Pass, Reading};
use crate::progress::Bar;

const EXAMPLES: &str = "\
Examples:
  depara convert acervo.mrc --to oasisbr -o acervo.xml --report relatorio.html
  depara convert planilha.xlsx --to oasisbr --write oai-dc -o registros/
  depara convert teses.csv -c minha.yaml --default dc.rights=openAccess --files pdfs -o lote.zip
  zcat dump.mrc.gz | depara convert --to epmg --write jsonl";

/// Read records, map them, check them against the target profile and write them
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Convert {
    /// Where to write [default: stdout]. A path that ends in / gets a file for each record
    #[arg(short, long, value_name = "PATH", help_heading = "Output")]
    output: Option<PathBuf>,
    /// Split the output into files of at most N records
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..), help_heading = "Output")]
    batch_size: Option<u64>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    mapping: Mapping,
    #[command(flatten)]
    judging: Judging,
}

impl Convert {
    pub(crate) fn execute(self, console: &Console) -> Result<ExitCode> {
        let conversion = self.judging.add_to(self.mapping.add_to(self.reading.conversion(console)?));
        let conversion = conversion.each(self.batch_size, Conversion::batch_size);
        let job = parts::options(&conversion);
        // The program ends with this run, so its compiled mappings need not be taken apart.
        std::mem::forget(job.mappings.clone());
        let profile = job.to.clone();
        let others = job.reports.iter().chain(&job.leftovers).chain(&job.rejects);
        let others = others.map(|path| path.display().to_string()).collect::<Vec<_>>().join(", ");
        let outcome = match self.output.filter(|path| path != Path::new("-")) {
            Some(path) => Bar::new(console, false).follow(conversion).write_to_path(path),
            None => Bar::new(console, io::stdout().is_terminal()).follow(conversion).write_to_stdout(),
        };
        let report = parts::report(outcome).inspect_err(|error| {
            if error.is_closed_pipe() && !others.is_empty() {
                console.warn(&console.lang.pick(
                    format!("the output was closed before the end, so this was not written: {others}"),
                    format!("a saída foi fechada antes do fim, e por isso não foi possível gravar {others}"),
                ));
            }
        })?;
        let code = console.conclude(&report);
        console.tell(&super::registry::hint(&report, profile.as_deref(), console.lang)?);
        Ok(code)
    }
}
