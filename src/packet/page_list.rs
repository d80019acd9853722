//! Pages as people ask for them: `1-3, 7, 9-`.

use crate::diagnostic::{Diagnostic, Outcome, excerpt};

/// Page numbers from 1, in the order written, out of `count` pages of what `owner` names.
pub fn parse(text: &str, count: usize, owner: &str) -> Outcome<Vec<usize>> {
    let refuse = |problem: String| {
        Diagnostic::error(problem).help(format!("choose among pages 1-{count}, as in 1 or 1-2,4"))
    };
    let page = |typed: &str| match typed.trim().parse() {
        Ok(number) if (1..=count).contains(&number) => Ok(number),
        Ok(number) => Err(refuse(format!("{owner} has no page {number}"))),
        Err(_) => Err(refuse(format!("\"{}\" is not a list of pages", excerpt(text)))),
    };
    let mut pages = Vec::new();
    for item in text.split(',').map(str::trim) {
        let (first, last) = match item.split_once(['-', '–']) {
            Some((first, "")) => (page(first)?, count),
            Some((first, last)) => (page(first)?, page(last)?),
            None => (page(item)?, page(item)?),
        };
        if last < first {
            return Err(refuse(format!("the pages \"{}\" run backward", excerpt(item))));
        }
        pages.extend(first..=last);
    }
    Ok(pages)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pages_come_in_the_order_written() {
        assert_eq!(parse("4-, 1 - 2,1", 5, "it").unwrap(), [4, 5, 1, 2, 1]);
    }

    #[test]
    fn a_mistake_is_named() {
        for (text, cause) in [
            ("0", "it has no page 0"),
            ("2-6", "it has no page 6"),
            ("3-2", "run backward"),
            ("1,,2", "not a list of pages"),
            ("first", "not a list of pages"),
        ] {
            assert!(parse(text, 5, "it").unwrap_err().message.contains(cause), "{text}");
        }
    }
}
