//! The generated part of the API reference.

use crate::declarations::Declaration;

struct Section {
    title: &'static str,
    headers: &'static [&'static str],
    /// Functions that differ only in one of these types share an entry, which has `placeholder` for it.
    types: &'static [&'static str],
    placeholder: &'static str,
    /// A function is only named if one of these families has it, with the same description.
    like: &'static [&'static str],
}

const PLAIN: Section = Section { title: "", headers: &[], types: &[], placeholder: "", like: &[] };

const FLOATS: &[&str] = &["decSingle", "decDouble", "decQuad"];
const INTERCHANGE: &[&str] = &["decimal32", "decimal64", "decimal128"];

const SECTIONS: [Section; 8] = [
    Section { title: "decContext.h", headers: &["decContext"], ..PLAIN },
    Section { title: "decNumber.h", headers: &["decNumber"], ..PLAIN },
    Section {
        title: "decSingle.h, decDouble.h, decQuad.h",
        headers: FLOATS,
        types: FLOATS,
        placeholder: "decX",
        ..PLAIN
    },
    Section {
        title: "decimal32.h, decimal64.h, decimal128.h",
        headers: INTERCHANGE,
        types: INTERCHANGE,
        placeholder: "decimalX",
        ..PLAIN
    },
    Section { title: "decPacked.h", headers: &["decPacked"], ..PLAIN },
    Section {
        title: "rdecimal.h",
        headers: &["rdecimal"],
        types: &["decNumber", "decDouble", "decQuad"],
        placeholder: "decX",
        ..PLAIN
    },
    Section {
        title: "rdecimal.h: rdecBid64, rdecBid128",
        headers: &["rdecimalBid"],
        types: &["rdecBid64", "rdecBid128"],
        placeholder: "rdecBidX",
        like: &["decDouble", "decQuad", "rdecDouble", "rdecQuad"],
    },
    Section { title: "decNumberLocal.h", headers: &["decNumberLocal"], ..PLAIN },
];

struct Entry<'a> {
    first: &'a Declaration,
    generic_name: String,
    generic_text: String,
    types: Vec<&'static str>,
}

pub fn part(declarations: &[Declaration]) -> String {
    let mut text = String::new();
    for section in &SECTIONS {
        text += &format!("\n## {}\n\n", section.title);
        let (familiar, entries): (Vec<_>, Vec<_>) = section
            .entries(declarations)
            .into_iter()
            .partition(|entry| section.is_familiar(entry, declarations));
        if !familiar.is_empty() {
            let mut names: Vec<_> =
                familiar.iter().map(|entry| format!("`{}`", section.suffix(entry))).collect();
            names.dedup();
            text += &format!("As above, with numbers by value: {}.\n\n", names.join(", "));
        }
        for (index, Entry { first, generic_name, generic_text, types }) in entries.iter().enumerate() {
            let heading = match types.len() {
                0 | 1 => format!("`{}`", first.text),
                count if count == section.types.len() => format!("`{generic_text}`"),
                _ => format!("`{generic_text}` ({})", types.join(", ")),
            };
            // One function's signatures for different types stand above one description.
            let is_alike = |other: &Entry| {
                other.generic_name == *generic_name && other.first.description == first.description
            };
            let start = if entries[..index].last().is_some_and(is_alike) { "" } else { "- " };
            text += &format!("{start}{heading}<br>");
            if !entries.get(index + 1).is_some_and(is_alike) {
                text += &format!("{}\n", first.description);
            }
        }
    }
    text + "\n"
}

impl Section {
    fn suffix<'a>(&self, entry: &'a Entry) -> &'a str {
        entry.generic_name.trim_start_matches(self.placeholder)
    }

    fn is_familiar(&self, entry: &Entry, declarations: &[Declaration]) -> bool {
        let is_namesake =
            |name: &str| self.like.iter().any(|family| name.strip_prefix(family) == Some(self.suffix(entry)));
        declarations
            .iter()
            .any(|other| is_namesake(&other.name) && other.description == entry.first.description)
    }

    fn entries<'a>(&self, declarations: &'a [Declaration]) -> Vec<Entry<'a>> {
        let mut entries: Vec<Entry> = Vec::new();
        for declaration in
            declarations.iter().filter(|declaration| self.headers.contains(&declaration.header))
        {
            let own = self.types.iter().copied().find(|own| declaration.name.contains(own));
            let generic = |text: &str| own.map_or(text.to_owned(), |own| text.replace(own, self.placeholder));
            let (generic_name, generic_text) = (generic(&declaration.name), generic(&declaration.text));
            let twin = entries.iter_mut().find(|entry| {
                entry.generic_text == generic_text && entry.first.description == declaration.description
            });
            match twin {
                Some(entry) => entry.types.extend(own),
                None => entries.push(Entry {
                    first: declaration,
                    generic_name,
                    generic_text,
                    types: Vec::from_iter(own),
                }),
            }
        }
        entries.sort_by(|a, b| a.generic_name.cmp(&b.generic_name));
        entries
    }
}
