//! Writes the manual pages and the shell completions of the command, from its arguments, into a `share` folder.
//! `make dist` runs this. It is an example so that the command itself does not depend on the generators.

use clap_complete::Shell;
use std::path::PathBuf;
use std::{env, fs, io};

/// Each shell, and the folder in which it looks for completions.
const SHELLS: [(Shell, &str); 3] = [
    (Shell::Bash, "bash-completion/completions"),
    (Shell::Zsh, "zsh/site-functions"),
    (Shell::Fish, "fish/vendor_completions.d"),
];

fn main() -> io::Result<()> {
    let share = PathBuf::from(env::args_os().nth(1).ok_or_else(|| io::Error::other("usage: manual SHARE_FOLDER"))?);
    let folder = |name| fs::create_dir_all(share.join(name)).map(|()| share.join(name));
    clap_mangen::generate_to(ladder_cli::definition(), folder("man/man1")?)?;
    for (shell, name) in SHELLS {
        clap_complete::generate_to(shell, &mut ladder_cli::definition(), "ladder", folder(name)?)?;
    }
    Ok(())
}
