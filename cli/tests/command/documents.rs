//! The `console` examples in the documents, run as they stand.

use crate::support::shell;
use std::path::Path;

/// Each command with the lines under it.
fn examples(document: &str) -> Vec<(&str, String)> {
    let (mut found, mut inside) = (Vec::<(&str, String)>::new(), false);
    for line in document.lines() {
        if line.starts_with("```") {
            inside = line == "```console";
        } else if inside && let Some(command) = line.strip_prefix("$ ") {
            found.push((command, String::new()));
        } else if inside {
            found.last_mut().expect("a block starts with a command").1 += &format!("{line}\n");
        }
    }
    found
}

#[test]
fn examples_print_what_the_documents_show() {
    let mut count = 0;
    for name in ["README.md", "docs/command.md", "docs/input.md", "docs/other-names.md"] {
        let document = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name)).unwrap();
        for (command, expected) in examples(&document) {
            let run = shell(&format!("exec 2>&1\n{command}"));
            assert_eq!(run.stdout, expected, "{name}: {command}");
            assert_eq!(run.status == Some(0), !expected.contains("error: "), "{name}: {command}");
            count += 1;
        }
    }
    assert!(count > 0, "the documents have no examples");
}
