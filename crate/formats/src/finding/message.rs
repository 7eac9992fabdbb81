//! A sort of note or doubt. Each is declared once, in [`super::note`] or [`super::doubt`].

use linkscope_model::Kind;

pub struct Message {
    pub kind: Kind,
    /// Programs and stored scenes go by it, so it never changes.
    pub code: &'static str,
    /// `{}` stands for a list of places, or for a detail from the file.
    pub text: &'static str,
}

/// Declares a constant for each message, so that a program links only the texts that its readers use.
macro_rules! messages {
    ($kind:ident; $($name:ident $code:literal $text:literal)*) => {
        use $crate::finding::message::Message;

        $(pub const $name: &Message = &Message { kind: linkscope_model::Kind::$kind, code: $code, text: $text };)*

        #[cfg(test)]
        pub(super) const ALL: &[&Message] = &[$($name),*];
    };
}
pub(super) use messages;
