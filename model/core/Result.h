#pragma once

#include <QString>

#include <tl/expected.hpp>

namespace rigsmith {

/// Why something could not be done, in words for the user: the cause and, where there is one, the way out.
struct Error {
    QString message;
    int line = 0; ///< In the file concerned, from 1; 0 where no line applies.

    bool isCancellation = false; ///< The work was told to give up, by someone who needs no message.

    /// "file:line: message"
    QString locatedIn(const QString& file) const;
};

template <class T = void>
using Result = tl::expected<T, Error>;

inline tl::unexpected<Error> fail(Error error)
{
    return tl::unexpected(std::move(error));
}

inline tl::unexpected<Error> fail(QString message, int line = 0)
{
    return fail(Error{std::move(message), line});
}

/// Puts the file's name in front of an error.
template <class T>
Result<T> locatedIn(const QString& file, Result<T> result)
{
    return std::move(result).map_error(
        [&](const Error& error) { return Error{error.locatedIn(file), 0, error.isCancellation}; });
}

} // namespace rigsmith
