#pragma once

#include "model/core/Result.h"
#include "model/pose/BoneMap.h"

#include <QJsonObject>

// Pairs as JSON: {"thigh_l": "LeftUpLeg", "Ribbon": null}.
namespace rigsmith::pose {

QJsonObject toJson(const ChosenPairs& pairs);
Result<ChosenPairs> pairsFromJson(const QJsonObject& object);

/// Reads a file whose member "pairs" holds them. Its other members are passed over.
Result<ChosenPairs> loadPairs(const QString& path);

} // namespace rigsmith::pose
