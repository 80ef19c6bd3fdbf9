package org.wearout.core.acceleration;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wearout.core.aft.LifeDistribution;

/**
 * What to test, and how.
 *
 * @param baseline the distribution of life; empty to leave it unspecified
 * @param nullSlope the slope that the parameter's tests try
 * @param level the confidence level, such as 0.95
 * @param bandwidth the kernel's standard deviation, in the unit of the stress; empty for automatic
 * @param trim the share of the range of stress that the L2 distance leaves out at each end
 * @param casesForFit whether to add the L2 tests by resampled cases, which have no power
 */
public record AccelerationRequest(
    Optional<LifeDistribution> baseline,
    double nullSlope,
    double level,
    OptionalDouble bandwidth,
    double trim,
    boolean casesForFit,
    int replicates,
    long seed) {}
