name: The ratios of the Mercedes 9G-Tronic
source: "Wikipedia, 'Mercedes-Benz 9G-Tronic transmission', as in ../gearboxes/mercedes-9g-tronic.yaml."

synthesis:
  ratios: [5.503, 3.333, 2.315, 1.661, 1.211, 1, 0.865, 0.717, 0.601]
  reverse: -4.932
  tolerance: 1 %
  sets: 4
  elements: 6
