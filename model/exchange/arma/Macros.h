#pragma once

#include "model/core/Result.h"

#include <QHash>
#include <QStringList>

#include <optional>

namespace rigsmith::exchange::arma {

/// The `#define`s of one config. Depth and total work are bounded, whatever they say.
class Macros {
public:
    /// `text` is what follows `#define`.
    Result<> define(QStringView text);
    void undefine(const QString& name) { m_macros.remove(name); }
    bool isDefined(const QString& name) const { return m_macros.contains(name); }

    /// Gives nothing where a call is still open at the end of `text`, and so needs the next line too.
    Result<std::optional<QString>> expand(QStringView text);

private:
    struct Macro {
        std::optional<QStringList> parameters;
        QString body;
    };

    enum class Stop { None, OpenCall, TooLarge };

    QString expanded(QStringView text, int depth);
    QString substituted(const Macro& macro, const QStringList& arguments);
    bool spend(qsizetype characters);

    QHash<QString, Macro> m_macros;
    QStringList m_active; ///< A macro is not expanded inside itself.
    qsizetype m_budget = 32'000'000;
    Stop m_stop = Stop::None;
};

inline bool isNameCharacter(QChar c)
{
    return c.isLetterOrNumber() || c == u'_';
}

/// The length of the name, quoted string or other single character that `text` starts with.
qsizetype tokenLength(QStringView text);

} // namespace rigsmith::exchange::arma
