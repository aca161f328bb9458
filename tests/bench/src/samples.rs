//! Medians and percentiles.

use anyhow::Result;

/// The value that `percent` of `samples` do not exceed, by nearest rank. There has to be one.
pub fn percentile(samples: &[f64], percent: usize) -> f64 {
    let mut sorted = samples.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[(sorted.len() * percent).div_ceil(100).saturating_sub(1)]
}

pub fn median(samples: &[f64]) -> f64 {
    percentile(samples, 50)
}

/// The median figure of each of `rivals`, which take turns for `runs` rounds after a warm-up.
pub fn interleaved<T, const N: usize>(
    runs: usize,
    mut rivals: [T; N],
    mut run: impl FnMut(&mut T) -> Result<f64>,
) -> Result<[f64; N]> {
    let mut figures = [const { Vec::new() }; N];
    for _ in 0..=runs {
        for (rival, figures) in rivals.iter_mut().zip(&mut figures) {
            figures.push(run(rival)?);
        }
    }
    Ok(figures.map(|figures| median(&figures[1..])))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn percentiles_go_by_nearest_rank() {
        let samples: Vec<_> = (1..=200).rev().map(f64::from).collect();
        let found = [50, 99, 100].map(|percent| percentile(&samples, percent));
        assert_eq!(found, [100.0, 198.0, 200.0]);
        assert_eq!(median(&[3.0, 1.0, 2.0]), 2.0);
    }

    #[test]
    fn rivals_take_turns_and_the_warm_up_does_not_count() {
        let mut turn = 0.0;
        let medians = interleaved(3, [0.0, 100.0], |base| {
            turn += 1.0;
            Ok(*base + turn)
        });
        assert_eq!(medians.unwrap(), [5.0, 106.0]);
    }
}
