//! The generated part of the API reference.

use crate::declarations::Declaration;

struct Section {
    title: &'static str,
    headers: &'static [&'static str],
    /// Functions that differ only in one of these types share an entry, which has `placeholder` for it.
    types: &'static [&'static str],
    placeholder: &'static str,
}

const FLOATS: &[&str] = &["decSingle", "decDouble", "decQuad"];
const INTERCHANGE: &[&str] = &["decimal32", "decimal64", "decimal128"];

const SECTIONS: [Section; 7] = [
    Section { title: "decContext.h", headers: &["decContext"], types: &[], placeholder: "" },
    Section { title: "decNumber.h", headers: &["decNumber"], types: &[], placeholder: "" },
    Section {
        title: "decSingle.h, decDouble.h, decQuad.h",
        headers: FLOATS,
        types: FLOATS,
        placeholder: "decX",
    },
    Section {
        title: "decimal32.h, decimal64.h, decimal128.h",
        headers: INTERCHANGE,
        types: INTERCHANGE,
        placeholder: "decimalX",
    },
    Section { title: "decPacked.h", headers: &["decPacked"], types: &[], placeholder: "" },
    Section {
        title: "rdecimal.h",
        headers: &["rdecimal"],
        types: &["decNumber", "decDouble", "decQuad"],
        placeholder: "decX",
    },
    Section { title: "decNumberLocal.h", headers: &["decNumberLocal"], types: &[], placeholder: "" },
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
        let entries = section.entries(declarations);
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
