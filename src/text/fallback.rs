//! Finding fonts for characters that the bundled one lacks.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use fontdb::{Database, FaceInfo, Style, Weight};
use skrifa::MetadataProvider;

use super::font::{Font, Fonts, embeddable_face};
use super::shape::is_invisible;
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place};

impl Fonts {
    /// The bundled fonts, the user's `files`, and the system's for whatever is still missing.
    /// Warns of each character that no font has.
    pub fn covering(
        characters: &BTreeMap<char, Place>,
        files: &[PathBuf],
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let mut fonts = Self::bundled();
        for font in files.iter().filter_map(|path| diagnostics.keep(read_font(path))) {
            fonts.add(font);
        }
        let wanted = characters.keys().copied().filter(|c| !is_invisible(*c) && !c.is_whitespace());
        let mut missing: Vec<char> = wanted.filter(|character| !fonts.has(*character)).collect();
        if !missing.is_empty() {
            fonts.add_from_system(&mut missing);
        }
        for character in missing {
            let code = u32::from(character);
            let message =
                format!("no font has \"{character}\" (U+{code:04X}), so it prints as a box");
            let help = "install a font that has it, or give one with --font FILE";
            diagnostics.push(Diagnostic::warning(message).at(&characters[&character]).help(help));
        }
        fonts
    }

    fn has(&self, character: char) -> bool {
        self.find(std::iter::once(character), false).is_some()
    }

    /// Takes the face with the most missing characters each time, so a script gets one font.
    fn add_from_system(&mut self, missing: &mut Vec<char>) {
        let mut system = Database::new();
        system.load_system_fonts();
        let mut candidates: Vec<(&FaceInfo, Vec<char>)> =
            system.faces().map(|face| (face, coverage(&system, face, missing))).collect();
        candidates.sort_by_key(|(face, _)| preference(face));
        while let Some(best) = (0..candidates.len())
            .filter(|index| !candidates[*index].1.is_empty())
            .min_by_key(|index| Reverse(candidates[*index].1.len()))
        {
            let (face, _) = candidates.remove(best);
            let load = |data: &[u8], index| Font::new(Arc::new(data.to_vec()), index);
            let Some(font) = system.with_face_data(face.id, load).flatten() else { continue };
            let still_missing = |character: &char| font.glyph(*character).is_none();
            missing.retain(still_missing);
            candidates.iter_mut().for_each(|(_, covered)| covered.retain(still_missing));
            self.add(font);
        }
    }
}

fn coverage(system: &Database, face: &FaceInfo, characters: &[char]) -> Vec<char> {
    // These fonts claim every character, and draw a placeholder for each.
    if ["LastResort", "AdobeBlank"].iter().any(|name| face.post_script_name.contains(name)) {
        return Vec::new();
    }
    let covered = system.with_face_data(face.id, |data, index| {
        let charmap = embeddable_face(data, index)?.charmap();
        Some(characters.iter().copied().filter(|c| charmap.map(*c).is_some()).collect())
    });
    covered.flatten().unwrap_or_default()
}

/// Upright, regular and sans-serif faces first. The name settles ties the same way on every run.
fn preference(face: &FaceInfo) -> impl Ord + use<'_> {
    const SANS_SERIF: [&str; 6] = ["Sans", "Arial", "Segoe", "Gothic", "Hei", "UI"];
    let name = &face.post_script_name;
    let sans_serif = SANS_SERIF.iter().any(|word| name.contains(word));
    let weight = face.weight.0.abs_diff(Weight::NORMAL.0);
    (face.style != Style::Normal, weight, face.monospaced, !sans_serif, name.len(), name)
}

fn read_font(path: &Path) -> Outcome<Font> {
    let place = Place::file(path.display().to_string());
    let refuse = |message: String| {
        Diagnostic::error(message).at(&place).help("give --font a .ttf, .otf or .ttc file")
    };
    let data =
        std::fs::read(path).map_err(|cause| refuse(format!("cannot read the font: {cause}")))?;
    Font::new(Arc::new(data), 0)
        .ok_or_else(|| refuse("this is not a font that a PDF can hold".into()))
}
