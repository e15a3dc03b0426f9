#pragma once

#include "app/cli/Command.h"

// What import and export write is of another kind than what they read, so it must never replace it.
namespace rigsmith::cli {

inline const Parameter resultOption{"-o,--output", Parameter::Kind::Required, "The file to write"};

Result<> checkNotRead(const QString& output, const QStringList& inputs);

} // namespace rigsmith::cli
