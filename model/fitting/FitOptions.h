#pragma once

namespace rigsmith::fitting {

/// What a user can change about a fit. The defaults suit most models.
struct FitOptions {
    struct Range {
        double least;
        double most;

        bool holds(double value) const { return value >= least && value <= most; }
    };
    static constexpr Range scaleRange{0.5, 1.5};
    static constexpr Range shoulderRange{0.5, 1.5};
    static constexpr Range heelRange{-0.1, 0.15};

    /// Times the scale that fits best. It sizes the trunk and head, and the thickness of the limbs.
    double scale = 1;
    /// At 1 the arms start at the game's shoulder joints, and at 0.8 a fifth nearer to the middle.
    double shoulderWidth = 1;
    /// Metres that the heels are raised by. The toes stay on the ground.
    double heelHeight = 0;

    bool operator==(const FitOptions&) const = default;
};

} // namespace rigsmith::fitting
