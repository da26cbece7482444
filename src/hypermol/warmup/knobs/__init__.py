"""From searched coordinates to knobs: their order, number, axes and prior."""
