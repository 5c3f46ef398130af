//! A conversion compiled once, for many inputs.

use std::sync::{Mutex, PoisonError};

use crate::{Conversion, Error};

/// The options of a [`Conversion`], with its mappings compiled. Threads can share one.
///
/// A built-in crosswalk that only an input's own profile calls for is compiled at its first use, and kept.
pub struct Converter(Mutex<Conversion>);

impl Conversion {
    /// Compiles the mappings and checks the options, for many inputs. Its own inputs are left out.
    pub fn compile(self) -> Result<Converter, Error> {
        self.job.check().map_err(Error)?;
        Ok(Converter(Mutex::new(again(&self))))
    }
}

impl Converter {
    /// A conversion with these options and no input yet.
    pub fn start(&self) -> Conversion {
        again(&self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

fn again(conversion: &Conversion) -> Conversion {
    Conversion { job: conversion.job.again(), kept: conversion.kept.clone() }
}
