"""Maps as plain arrays: resampling, comparing, aligning and filtering them."""
