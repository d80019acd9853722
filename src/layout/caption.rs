//! Labels, set once and shared by every box that has the same one in the same room.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use siphasher::sip::SipHasher13;

use super::measure::Measurer;
use crate::geometry::{Pt, Size};
use crate::template::{Element, Label, Scope};
use crate::text::{CAPTION_FLOOR, Fonts, Paragraph, Shaped, Span};

pub(super) struct Caption {
    pub paragraph: Paragraph,
    /// What it calls its box.
    pub title: String,
    /// Only a label without bindings has one, and so belongs to the artwork.
    pub fingerprint: Option<u64>,
    /// A hash of its text and styles, to tell whether its bindings still give the same.
    wording: u64,
}

pub(super) fn shape_label(label: &Label, scope: &Scope, fonts: &Fonts) -> Shaped {
    let stretches = label.stretches(scope);
    let spans: Vec<Span> =
        stretches.iter().map(|(text, bold)| Span { text, bold: *bold }).collect();
    Shaped::from_spans(fonts, &spans)
}

impl Measurer<'_> {
    pub fn caption(
        &mut self,
        element: &Element,
        scope: &Scope,
        room: Size,
    ) -> Option<Arc<Caption>> {
        let label = element.label.as_ref()?;
        let fonts = self.fonts;
        let wording = || {
            let mut hasher = SipHasher13::new();
            label.stretches(scope).hash(&mut hasher);
            hasher.finish()
        };
        let set = || {
            let (size, wording) = (element.style.label_size, wording());
            let shaped = shape_label(label, scope, fonts);
            let paragraph = shaped.fit_hanging(room, size, CAPTION_FLOOR, element.hang);
            let fingerprint = label.is_fixed().then(|| {
                let mut hasher = SipHasher13::new();
                (wording, [room.width, paragraph.size(), element.hang].map(Pt::to_bits))
                    .hash(&mut hasher);
                hasher.finish()
            });
            Arc::new(Caption { paragraph, title: label.title(scope), fingerprint, wording })
        };
        let key = (std::ptr::from_ref(element).addr(), room.width.to_bits(), room.height.to_bits());
        let last = self.captions.entry(key).or_insert_with(set);
        if last.fingerprint.is_none() && last.wording != wording() {
            *last = set();
        }
        let caption = last.clone();
        if caption.paragraph.splits_word() {
            let word = shape_label(label, scope, fonts).least_width(CAPTION_FLOOR);
            self.strain.width = self.strain.width.max(word / room.width.max(1.0));
            self.check_width(element, &caption.paragraph, room.width);
        }
        Some(caption)
    }

    /// A box's title in bold with a remark after it, such as "(continued)".
    pub fn remark(&self, title: &str, remark: &str, size: Pt, width: Pt) -> Arc<Caption> {
        let spans = [Span { text: title, bold: true }, Span { text: remark, bold: false }];
        let room = Size::new(width, Pt::INFINITY);
        let paragraph = Shaped::from_spans(self.fonts, &spans).fit(room, size, CAPTION_FLOOR);
        Arc::new(Caption { paragraph, title: title.to_owned(), fingerprint: None, wording: 0 })
    }
}
