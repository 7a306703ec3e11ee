//! End-to-end tests of the built command. They need a POSIX shell.
#![cfg(unix)]

mod answers;
mod batch;
mod documents;
mod extremes;
mod files;
mod formats;
mod keys;
mod listings;
mod matrices;
mod notation;
mod progress;
mod ranks;
mod records;
mod ring;
mod skipping;
mod support;
mod tables;
mod writers;
