import { Floats, Lanes } from '../matrices/lanes';

const MEAN_DECAY: f32 = 0.9;
const SQUARE_DECAY: f32 = 0.999;
/** Keeps the running averages of unused weights out of the subnormal numbers, which are slow. */
const TINY: f32 = 1e-18;

/** Step number `step`, from 1, of Adam (Kingma and Ba), with weight decay. It clears the gradient. */
export function adamStep(
  values: Floats,
  gradient: Floats,
  means: Floats,
  squares: Floats,
  length: i32,
  step: f64,
  rate: f64,
  decay: f64,
): void {
  const unbiased = Math.sqrt(1 - Math.pow(SQUARE_DECAY, step)) / (1 - Math.pow(MEAN_DECAY, step));
  const stride = f32x4.splat(<f32>(-rate * unbiased));
  const kept = f32x4.splat(<f32>(1 - rate * decay));
  const tiny = f32x4.splat(TINY);
  for (let at = 0; at < length; at += 4) {
    const slope = gradient.lanes(at);
    let mean = f32x4.mul(means.lanes(at), f32x4.splat(MEAN_DECAY));
    mean = Lanes.plusProduct(mean, slope, f32x4.splat(1 - MEAN_DECAY));
    mean = f32x4.sub(f32x4.add(mean, tiny), tiny);
    const square = Lanes.plusProduct(
      f32x4.mul(squares.lanes(at), f32x4.splat(SQUARE_DECAY)),
      Lanes.plusProduct(f32x4.splat(1e-10), slope, slope),
      f32x4.splat(1 - SQUARE_DECAY),
    );
    const direction = f32x4.div(mean, f32x4.sqrt(square));
    values.setLanes(at, Lanes.plusProduct(f32x4.mul(values.lanes(at), kept), direction, stride));
    means.setLanes(at, mean);
    squares.setLanes(at, square);
    gradient.setLanes(at, f32x4.splat(0));
  }
}
