//! A file of entries that survives a power cut, at one disk sync for each append.
//!
//! The first line is `markbridge KIND VERSION`. Each other line is the CRC-32 of an entry's JSON
//! in eight hexadecimal digits, a space, and that JSON.

use std::fs::{self, File};
use std::io::{self, Write};
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use serde::Serialize;
use serde::de::DeserializeOwned;

const CURE: &str = "move the file away to start without it; an older copy would repeat commands";

/// An entry of a [`Log`].
pub trait Entry: Serialize + DeserializeOwned {
    /// What the file holds, in one word.
    const KIND: &str;
    /// The version of its format.
    const VERSION: u32;
}

/// A file of entries of type `T`.
pub struct Log<T> {
    path: PathBuf,
    /// Open while the file is known to end with a whole entry.
    file: Option<File>,
    size: usize,
    /// Its size when it was last replaced.
    compacted: usize,
    entries: PhantomData<fn(T)>,
}

impl<T: Entry> Log<T> {
    /// Reads the entries at `path`. A missing file has none. A last entry that a power cut tore is
    /// dropped, as nobody was told that it was stored; any other damage is an error.
    pub fn open(path: PathBuf) -> Result<(Self, Vec<T>)> {
        let entries = match fs::read(&path) {
            Ok(bytes) => parse(&bytes),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Vec::new()),
            Err(error) => Err(error.into()),
        };
        let entries = entries.with_context(|| format!("cannot read {}", path.display()))?;
        let log = Self {
            path,
            file: None,
            size: 0,
            compacted: 0,
            entries: PhantomData,
        };
        Ok((log, entries))
    }

    /// Stores `entry`, and returns once it is on disk.
    ///
    /// It is appended as a rule. At first, after a failure, and once the file is larger than
    /// `size_limit` and has doubled, the file is replaced by one with the entries from `summary`
    /// and then `entry`.
    pub fn store(
        &mut self,
        entry: &T,
        size_limit: usize,
        summary: impl FnOnce() -> Vec<T>,
    ) -> io::Result<()> {
        let line = line_of(entry)?;
        let (file, size) = match self.file.take() {
            Some(mut file) if self.size <= size_limit.max(2 * self.compacted) => {
                if let Err(error) = file.write_all(&line).and_then(|()| file.sync_data()) {
                    // The entry is reported as not stored, so it must not turn up at a restart.
                    let _best_effort = file.set_len(self.size as u64);
                    return Err(error);
                }
                (file, self.size + line.len())
            }
            _ => {
                let mut bytes = format!("markbridge {} {}\n", T::KIND, T::VERSION).into_bytes();
                for entry in summary() {
                    bytes.extend(line_of(&entry)?);
                }
                bytes.extend(line);
                self.compacted = bytes.len();
                (replace(&self.path, &bytes)?, bytes.len())
            }
        };
        (self.file, self.size) = (Some(file), size);
        Ok(())
    }
}

/// Replaces the file at `path` so that a power cut leaves either the old or the new one.
pub fn replace(path: &Path, bytes: &[u8]) -> io::Result<File> {
    let draft = path.with_added_extension("new");
    let mut file = File::create(&draft)?;
    file.write_all(bytes)?;
    file.sync_all()?;
    fs::rename(&draft, path)?;
    File::open(path.parent().unwrap_or(Path::new(".")))?.sync_all()?;
    Ok(file)
}

/// The line that stores `entry`.
pub fn line_of(entry: &impl Serialize) -> io::Result<Vec<u8>> {
    let json = serde_json::to_string(entry)?;
    Ok(format!("{:08x} {json}\n", crc32fast::hash(json.as_bytes())).into_bytes())
}

/// The entries in the `bytes` of a file.
pub fn parse<T: Entry>(bytes: &[u8]) -> Result<Vec<T>> {
    let mut lines = bytes.split_inclusive(|&byte| byte == b'\n').peekable();
    let header = String::from_utf8_lossy(lines.next().unwrap_or_default());
    let version = header.strip_prefix(&format!("markbridge {} ", T::KIND));
    match version.and_then(|version| version.trim().parse::<u32>().ok()) {
        Some(version) if version == T::VERSION => {}
        Some(version) => bail!("it has format {version}, which a later markbridge wrote"),
        None => bail!("its first line is damaged; {CURE}"),
    }
    let mut entries = Vec::new();
    while let Some(line) = lines.next() {
        match parse_line(line) {
            Some(entry) => entries.push(entry),
            None if lines.peek().is_none() && is_torn(line) => {}
            None => bail!("line {} is damaged; {CURE}", entries.len() + 2),
        }
    }
    Ok(entries)
}

/// Whether `line` looks like an append that was cut short, or of which a block was never written.
fn is_torn(line: &[u8]) -> bool {
    !line.ends_with(b"\n") || line.contains(&0)
}

fn parse_line<T: Entry>(line: &[u8]) -> Option<T> {
    let (checksum, json) = str::from_utf8(line)
        .ok()?
        .strip_suffix('\n')?
        .split_once(' ')?;
    let intact = u32::from_str_radix(checksum, 16) == Ok(crc32fast::hash(json.as_bytes()));
    serde_json::from_str(json).ok().filter(|_| intact)
}
