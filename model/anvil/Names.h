#pragma once

#include "model/anvil/Ids.h"
#include "model/core/Result.h"

#include <memory>
#include <unordered_map>

namespace rigsmith::anvil {

NameHash hashOf(std::string_view utf8);
NameHash hashOf(const QString& name);

/// `x` and eight hex digits, as the toolkit shows a hash that it has no name for.
QString hexOf(NameHash hash);

struct Name {
    NameHash hash{};
    QString text;
};

/// Reads a name as a user gives it. Decimal digits, or `x` and eight hex digits, are the hash itself.
Result<Name> parseName(const QString& text);

/// The hashes that the toolkit may show as `label`: its own, that of its lower- or upper-case form, and the
/// one that the toolkit calls so for want of the true name.
std::vector<NameHash> hashesLabelled(const QString& label);
bool isLabelFor(const QString& label, NameHash hash);
/// The text that parseName reads as this very hash: the name itself, or hex where it is only a label.
QString exactSpellingOf(const Name& name);

/// Finds the names behind hashes.
class NameList {
public:
    static std::shared_ptr<const NameList> builtIn();

    /// Adds one name a line, passing over blank lines and those that start with `#`. Where a line has
    /// columns, a name and its hash, the name is taken. Returns how many names the list holds.
    Result<int> add(const QByteArray& fileBytes);

    /// The name, else the toolkit's label, else the hash in hex.
    QString nameOf(NameHash hash) const;

private:
    std::unordered_map<NameHash, QString> m_names;
};

} // namespace rigsmith::anvil
