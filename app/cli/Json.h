#pragma once

#include "model/core/Transform.h"

#include <QJsonArray>
#include <QJsonObject>

namespace rigsmith::cli {

/// At a float's precision, in its shortest spelling. JSON has no NaN, so what is not finite becomes null.
QJsonValue toJson(double number);
QJsonObject toJson(const Transform& transform);

} // namespace rigsmith::cli
