//! The `ladder` command. Its manual is `docs/command.md`.

fn main() -> std::process::ExitCode {
    ladder_cli::main()
}
