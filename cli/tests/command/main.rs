//! End-to-end tests of the built command. They need a POSIX shell.
#![cfg(unix)]

mod answers;
mod batch;
mod documents;
mod extremes;
mod files;
mod formats;
mod listings;
mod matrices;
mod notation;
mod progress;
mod records;
mod ring;
mod support;
mod tables;
mod writers;
