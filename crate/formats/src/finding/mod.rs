//! What is said of a file: notes on what was assumed, doubts on what could change the answer, and errors.

pub mod doubt;
pub mod error;
pub mod findings;
pub mod message;
pub mod note;
pub mod place;
pub mod summary;

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use linkscope_model::Finding;

    use super::{doubt, note};

    #[test]
    fn no_two_sorts_share_a_code() {
        let mut codes = BTreeSet::from([Finding::SUMMARY, Finding::STORED, "excerpt"]);
        for message in [doubt::all(), note::all()].concat() {
            assert!(codes.insert(message.code), "{} is taken", message.code);
        }
    }

    #[test]
    fn codes_are_in_kebab_case_and_texts_are_sentences_with_at_most_one_gap() {
        let is_word = |word: &str| {
            !word.is_empty()
                && word
                    .bytes()
                    .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9'))
        };
        for message in [doubt::all(), note::all()].concat() {
            assert!(message.code.split('-').all(is_word), "{}", message.code);
            assert!(
                message.text.ends_with('.') && message.text.matches("{}").count() <= 1,
                "{}",
                message.text
            );
        }
    }
}
