//! What the driver can find, and why it may refuse to run.

use depara_record::Code;

depara_record::codes! {
    pub CODES;
    DUPLICATE = "duplicate-identifier", Warning,
        en: "{field} \"{value}\" is also in {detail}", "Check whether the two records are the same.",
        pt: "{field} \"{value}\" também aparece em {detail}", "Verifique se os dois registros são o mesmo.";
    DUPLICATES_UNCHECKED = "duplicate-check-limit", Note,
        en: "identifiers were compared with the first {detail} only", "`depara validate` compares them all.",
        pt: "os identificadores foram comparados apenas com os primeiros {detail}", "`depara validate` compara todos.";
    FILE_SKIPPED = "file-skipped", Warning,
        en: "the file was not read, since it seems to be {detail}", "If it holds records, name it as an input to learn how to export them.",
        pt: "o arquivo não foi lido, pois parece ser {detail}", "Se ele contém registros, indique-o como entrada para saber como exportá-los.";
    EMPTY_INPUT = "empty-input", Warning,
        en: "the input is empty", "",
        pt: "a entrada está vazia", "";
    MISSING_COLUMN = "missing-column", Warning,
        en: "the crosswalk reads the column \"{field}\", which the table lacks", "Correct the heading, or the crosswalk.",
        pt: "o de-para lê a coluna \"{field}\", que a tabela não tem", "Corrija o cabeçalho ou o de-para.";
    FOLDER_NOT_EMPTY = "folder-not-empty", Warning,
        en: "{value} still holds {detail} files or folders that this run did not write", "Remove them if they are from an earlier run.",
        pt: "{value} ainda contém {detail} arquivos ou pastas que esta execução não gravou", "Remova-os se forem de uma execução anterior.";
    STALE_PARTS = "folder-not-empty", Warning,
        en: "{value} is a further part that this run did not write", "Remove it, and any after it, if they are from an earlier run.",
        pt: "{value} é uma parte que esta execução não gravou", "Remova-a, com as seguintes, se forem de uma execução anterior.";
    TOO_MANY_VALUES = "record-too-large", Error,
        en: "the record has more than 1,000,000 values", "Look for a separator in the wrong place, or for many records joined into one.",
        pt: "o registro tem mais de 1.000.000 de valores", "Procure um separador fora de lugar ou vários registros unidos em um só.";
    MORE_REJECTS = "rejects-divided", Warning,
        en: "rejected records of another format, or under other headings, are in {value}", "Fix that file too.",
        pt: "os registros rejeitados de outro formato, ou com outros cabeçalhos, estão em {value}", "Corrija também esse arquivo.";
    INTERNAL = "internal-error", Error,
        en: "depara failed on this record", "Keep it with --rejects, and report it as a bug.",
        pt: "o depara falhou neste registro", "Guarde-o com --rejects e relate o problema.";
    GROUPED = "grouped", Note,
        en: "this row is now part of the record of {detail}", "",
        pt: "esta linha passou a fazer parte do registro de {detail}", "";
    MERGED = "merged-duplicate", Note,
        en: "this record was merged into {detail}", "--leftovers lists the values in which they differed.",
        pt: "este registro foi fundido com {detail}", "--leftovers lista os valores em que eles divergiam.";
    LIKELY_DUPLICATE = "likely-duplicate", Warning,
        en: "this record seems to describe the same work as {detail}", "If so, --merge-duplicates makes one record of them.",
        pt: "este registro parece descrever a mesma obra que {detail}", "Se for o caso, --merge-duplicates faz deles um só registro.";
    LANGUAGE_LEFT = "language-tag-left-out", Note,
        en: "{field} is in the output without its language tag ({detail})", "",
        pt: "{field} está na saída sem a marca de idioma ({detail})", "";
    SCHEME_LEFT = "scheme-not-carried", Note,
        en: "{field} is in the output without its scheme ({detail})", "",
        pt: "{field} está na saída sem o esquema ({detail})", "";
    AUTHORITY_LEFT = "authority-not-carried", Note,
        en: "{field} is in the output without its authority key ({detail})", "",
        pt: "{field} está na saída sem a chave de autoridade ({detail})", "";
    ID_LEFT = "id-not-carried", Note,
        en: "{detail} has no place for the record's id, \"{value}\"", "To keep it, write jsonl or csv, or map (id) to a field.",
        pt: "{detail} não tem lugar para o identificador do registro, \"{value}\"",
            "Para mantê-lo, grave em jsonl ou csv, ou leve (id) a um campo.";
}

depara_record::codes! {
    UNKNOWN_FORMAT = "unknown-format", Error,
        en: "{field} has no format called \"{value}\"", "The formats are: {detail}.",
        pt: "{field} não tem um formato chamado \"{value}\"", "Os formatos são: {detail}.";
    UNKNOWN_EXTENSION = "unknown-format", Error,
        en: "the extension does not tell which format to write", "Add --write with one of: {detail}. For a folder, end the path with /.",
        pt: "a extensão não indica o formato a gravar", "Acrescente --write com um destes: {detail}. Para uma pasta, termine o caminho com /.";
    UNKNOWN_REPORT = "unknown-format", Error,
        en: "the extension does not tell which kind of report to write", "End its name in {detail}.",
        pt: "a extensão não indica o tipo de relatório", "Termine o nome com {detail}.";
    UNKNOWN_CODE = "unknown-code", Error,
        en: "no finding has the code \"{value}\"", "A code is the name in brackets in the summary.",
        pt: "nenhuma ocorrência tem o código \"{value}\"", "O código é o nome entre colchetes no resumo.";
    UNRECOGNISED = "no-records", Error,
        en: "no record was found; the file seems to be {detail}", "Export the records in a format that depara reads. `depara list` shows them.",
        pt: "nenhum registro foi encontrado; o arquivo parece ser {detail}", "Exporte os registros em um formato que o depara leia. `depara list` mostra quais são.";
    NO_RECORDS = "no-records", Error,
        en: "no record was found; the file was read as {detail}", "If that is wrong, name its format with --read. For a table, see also --header-row and --sheet.",
        pt: "nenhum registro foi encontrado; o arquivo foi lido como {detail}", "Se não for isso, indique o formato com --read. Para tabelas, veja também --header-row e --sheet.";
    NO_ROWS = "no-records", Error,
        en: "the table ({detail}) has headings, but no row under them", "Fill it in. If its first row is a record, add --header-row 0.",
        pt: "a tabela ({detail}) tem cabeçalho, mas nenhuma linha abaixo dele", "Preencha-a. Se a primeira linha já é um registro, use --header-row 0.";
    EMPTY_FOLDER = "no-records", Error,
        en: "no file in the folder holds records", "Check the path.",
        pt: "nenhum arquivo da pasta contém registros", "Confira o caminho.";
    GZIP_BOMB = "expansion-limit", Error,
        en: "the gzip file expands to more than {detail} times its size", "If that is right, unpack it first.",
        pt: "o arquivo gzip se expande para mais de {detail} vezes o seu tamanho", "Se for isso mesmo, descompacte-o antes.";
    BAD_GZIP = "damaged-gzip", Error,
        en: "the gzip file is damaged or cut short ({detail})", "Fetch it again, or pipe what `gzip -dc` can recover.",
        pt: "o arquivo gzip está danificado ou incompleto ({detail})", "Obtenha-o de novo ou use, por pipe, o que `gzip -dc` conseguir recuperar.";
    TOO_MANY_NAMES = "too-many-fields", Error,
        en: "the input has more than {detail} different field names", "Check that it is what you meant to convert.",
        pt: "a entrada tem mais de {detail} nomes de campo diferentes", "Confira se é este o arquivo a converter.";
    NO_PROFILE = "no-profile", Error,
        en: "none of its fields ({value}) belongs to a known profile", "Start a crosswalk with `depara draft FILE --to {detail}` and use it with -c. If the headings are further down, add --header-row.",
        pt: "nenhum dos campos ({value}) pertence a um perfil conhecido", "Faça um de-para com `depara draft ARQUIVO --to {detail}` e use-o com -c. Se os cabeçalhos estiverem mais abaixo, acrescente --header-row.";
    NO_ROUTE = "no-crosswalk", Error,
        en: "no built-in crosswalk leads from {value} to {detail}", "Give one with -c; `depara draft` starts one.",
        pt: "nenhum de-para embutido leva de {value} a {detail}", "Indique um com -c; `depara draft` faz o rascunho.";
    NOT_MARC = "wrong-profile", Error,
        en: "it holds {detail} records, and {value} is for MARC", "Check --from, --profile and -c. To make MARC of it, use `convert --to marc21`.",
        pt: "contém registros em {detail}, e {value} é para MARC", "Confira --from, --profile e -c. Para obter MARC, use `convert --to marc21`.";
    IS_MARC = "wrong-profile", Error,
        en: "it holds MARC records, and {value} is not for MARC", "Check --from, --profile and -c. `convert --to {value}` maps MARC and checks the result.",
        pt: "contém registros MARC, e {value} não é para MARC", "Confira --from, --profile e -c. `convert --to {value}` mapeia o MARC e verifica o resultado.";
    CANNOT_CARRY = "wrong-format", Error,
        en: "{value} cannot hold MARC fields", "Map the records with --to (`depara list` shows the profiles), or write marcxml.",
        pt: "{value} não comporta campos MARC", "Mapeie os registros com --to (`depara list` mostra os perfis) ou grave em marcxml.";
    NEEDS_TARGET = "wrong-format", Error,
        en: "{value} cannot hold the numbered fields of {detail}", "Map the records with --to (`depara list` shows the profiles), or copy them as they are with --write csv alone.",
        pt: "{value} não comporta os campos numerados de {detail}", "Mapeie os registros com --to (`depara list` mostra os perfis) ou copie-os como estão usando apenas --write csv.";
    NOT_ISIS = "wrong-profile", Error,
        en: "it holds {detail} records, and {value} is for CDS/ISIS", "Check --from, --profile and -c, or give the database's own file: its .mst, ISO export or id dump.",
        pt: "contém registros em {detail}, e {value} é para CDS/ISIS", "Confira --from, --profile e -c, ou indique o arquivo da própria base: o .mst, a exportação ISO ou o arquivo id.";
    SOURCE_ONLY = "source-only", Error,
        en: "records are read in {value}, but never written in it", "Choose another profile for --to.",
        pt: "{value} serve apenas para leitura", "Escolha outro perfil em --to.";
    NO_FILE_COLUMN = "unknown-field", Error,
        en: "there is no column \"{value}\" for --file-column", "`depara inspect` lists the columns.",
        pt: "não existe a coluna \"{value}\" indicada em --file-column", "`depara inspect` lista as colunas.";
    OUTPUT_IS_INPUT = "output-is-input", Error,
        en: "this output is also an input, and would be overwritten", "Write it somewhere else.",
        pt: "esta saída é também uma entrada e seria sobrescrita", "Grave-a em outro lugar.";
    OUTPUT_READ_ONLY = "output-read-only", Error,
        en: "the file is marked read-only, and was not replaced", "Write somewhere else, or take the mark off.",
        pt: "o arquivo está marcado como somente leitura e não foi substituído", "Grave em outro lugar ou retire essa marcação.";
    OUTPUT_TWICE = "output-twice", Error,
        en: "two outputs would be written to this path", "Give each its own.",
        pt: "duas saídas seriam gravadas neste caminho", "Dê um caminho a cada uma.";
    OUTPUT_IS_FOLDER = "output-is-folder", Error,
        en: "this is a folder", "Name a file.",
        pt: "isto é uma pasta", "Indique um arquivo.";
    NO_PARENT = "not-found", Error,
        en: "the folder for this file does not exist", "Create it, or check the path.",
        pt: "a pasta deste arquivo não existe", "Crie-a ou confira o caminho.";
    BATCH_IN_THE_WAY = "folder-not-empty", Error,
        en: "the folder is not empty, and what is in it would be imported too", "Empty it, or name a new one.",
        pt: "a pasta não está vazia, e o que há nela seria importado junto", "Esvazie-a ou indique outra.";
    NEEDS_PATH = "bad-option", Error,
        en: "{value} cannot go to {detail}", "Name the output with -o.",
        pt: "{value} não pode ir para {detail}", "Indique a saída com -o.";
    NO_GROUP_COLUMN = "no-group-column", Error,
        en: "there is no column \"{value}\" to group the rows by", "--group-by takes a heading of the table.",
        pt: "não há coluna \"{value}\" para agrupar as linhas", "A opção --group-by recebe um cabeçalho da tabela.";
    STOPPED = "stopped", Error,
        en: "the run was stopped before its end", "",
        pt: "a execução foi interrompida antes do fim", "";
    NOTHING_REQUIRED = "bad-option", Error,
        en: "no profile is named, so nothing requires \"{value}\"", "Add --to, or take --optional out.",
        pt: "nenhum perfil foi indicado, por isso nada exige \"{value}\"", "Acrescente --to ou retire --optional.";
}

/// Every kind of finding that Rust code can raise in a run. Mapping files declare more.
pub fn all_codes() -> impl Iterator<Item = &'static Code> {
    let crates = [
        CODES,
        depara_encoding::CODES,
        depara_xml::CODES,
        depara_rows::CODES,
        depara_read_csv::CODES,
        depara_read_xlsx::CODES,
        depara_read_marc::CODES,
        depara_read_dc::CODES,
        depara_read_isis::CODES,
        depara_references::CODES,
        depara_rows::marc::CODES,
        depara_values::CODES,
        depara_grammar::CODES,
        depara_profile::CODES,
        depara_crosswalk::CODES,
        depara_write_table::CODES,
        depara_write_marc::CODES,
        depara_write_dc::CODES,
        depara_saf::CODES,
    ];
    crates.into_iter().flatten().copied()
}
