// The regex crate, behind the line protocol of programs.js.

use regex::Regex;
use std::io::{stdin, stdout, BufRead, BufWriter, Result, Write};
use std::time::Instant;

fn main() -> Result<()> {
    let mut output = BufWriter::new(stdout());
    let mut pattern: Option<Regex> = None;
    for line in stdin().lock().lines() {
        let line = line?;
        let bytes = (1..line.len()).step_by(2).map(|at| u8::from_str_radix(&line[at..at + 2], 16).unwrap());
        let text = String::from_utf8(bytes.collect()).unwrap();
        if line.starts_with('P') {
            let compiled = Regex::new(&text);
            match &compiled {
                Err(error) => write!(output, "error {}", error.to_string().lines().last().unwrap_or(""))?,
                Ok(regex) => {
                    for (number, name) in regex.capture_names().enumerate() {
                        if let Some(name) = name {
                            write!(output, "{number}={name} ")?;
                        }
                    }
                }
            }
            pattern = compiled.ok();
        } else if let Some(regex) = &pattern {
            let start = Instant::now();
            for group in regex.captures(&text).iter().flat_map(|groups| groups.iter()) {
                match group {
                    Some(group) => write!(output, "{} {} ", group.start(), group.end())?,
                    None => write!(output, "-1 -1 ")?,
                }
            }
            write!(output, "@{}", start.elapsed().as_nanos())?;
        }
        writeln!(output)?;
    }
    output.flush()
}
