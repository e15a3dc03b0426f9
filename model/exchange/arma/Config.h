#pragma once

#include "model/exchange/arma/Preprocessor.h"

#include <QHash>

#include <optional>

namespace rigsmith::exchange::arma {

/// The classes of one or more config files. Names ignore case, and values stay text.
class Config {
public:
    struct Item {
        QString text;
        ConfigText::Origin origin;
    };
    using Items = QList<Item>;

    struct Class {
        QString name;
        int outer = -1;
        int base = -1;       ///< Always an earlier class, so there are no loops.
        QString missingBase; ///< The name of a base that is defined nowhere.
        int file = 0;        ///< Which call of `read` defined it, from 0.
        ConfigText::Origin origin{};
        std::vector<int> inner;
        QHash<QString, int> innerByName;
        QHash<QString, Items> values; ///< A plain value is a list of one; nested arrays are flattened.
    };

    static constexpr int top = 0;

    /// Adds a file's classes to those that are there. Slips that the game forgives go to `warnings`.
    Result<> read(const ConfigText& text, QStringList& warnings);

    const Class& operator[](int index) const { return m_classes[size_t(index)]; }
    /// A class inside `outer` or its bases; -1 if there is none.
    int find(int outer, const QString& name) const;
    /// A class's own value, or else its bases'.
    Items items(int index, const QString& name) const;
    /// The text of the first of those items, or nothing.
    QString value(int index, const QString& name) const { return items(index, name).value(0).text; }
    int fileCount() const { return m_fileCount; }

private:
    class Parser;

    std::vector<Class> m_classes{1};
    int m_fileCount = 0;
};

} // namespace rigsmith::exchange::arma
