//! The page's way to the hosted crate. One function takes a question and gives its answer, both as JSON.
//! The file `page/engine/protocol.ts` has the same types for the script.

mod failure;
mod input;
mod progress;
mod question;

use failure::Failure;
use input::Input;
use question::Question;
use wasm_bindgen::prelude::wasm_bindgen;

#[derive(serde::Deserialize)]
struct Request {
    input: Input,
    question: Question,
}

/// Answers a request. The reply is an object with one key, which is `answer` or `failure`.
#[wasm_bindgen]
pub fn reply(request: &str) -> String {
    match answer(request) {
        Ok(answer) => format!(r#"{{"answer":{answer}}}"#),
        Err(failure) => serde_json::json!({ "failure": failure }).to_string(),
    }
}

fn answer(request: &str) -> Result<String, Failure> {
    let Request { input, question } = serde_json::from_str(request)?;
    question.answer(&progress::watched(input.ring()?))
}
