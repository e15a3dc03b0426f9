#pragma once

#include "app/cli/Command.h"
#include "app/cli/MapOption.h"
#include "model/exchange/Model.h"

namespace rigsmith::cli {

inline const Parameter motionOption{"--motion", Parameter::Kind::Optional,
                                    "still (the default), glide, walk, run, start-stop, turn, jump or shake"};
inline const Parameter speedOption{"--speed", Parameter::Kind::Optional, "The motion's metres a second"};
inline const Parameter clipOption{"--clip", Parameter::Kind::Optional,
                                  "A glTF, FBX, BVH or RTM animation, in place of a motion"};
inline const Parameter clipNameOption{"--clip-name", Parameter::Kind::Optional,
                                      "Which of its clips; the first if not given"};

struct Movement {
    QString name;
    std::shared_ptr<const pose::Animation> animation;
    exchange::Model model; ///< That of a clip. Empty for a motion.
};

/// What the four options above ask for. Anything doubtful about a clip is remarked on.
Result<Movement> movementFor(const Arguments& arguments, const pose::Skeleton& skeleton, MapOption& map);

} // namespace rigsmith::cli
