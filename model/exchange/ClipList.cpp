#include "model/exchange/ClipList.h"

namespace rigsmith::exchange {

void ClipList::add(const QString& name, double seconds, Maker make)
{
    std::shared_future<pose::Clip> made = std::async(std::launch::deferred, make);
    m_entries.push_back({name, seconds, std::move(make), std::move(made)});
}

void ClipList::push_back(pose::Clip clip)
{
    const auto shared = std::make_shared<const pose::Clip>(std::move(clip));
    add(shared->name, shared->duration(), [shared] { return *shared; });
}

QStringList ClipList::names() const
{
    QStringList names;
    for (const Entry& entry : m_entries)
        names.append(entry.name);
    return names;
}

ClipList ClipList::changed(const std::function<void(pose::Clip&)>& change) const
{
    ClipList result;
    for (const Entry& entry : m_entries) {
        result.add(entry.name, entry.seconds, [make = entry.make, change] {
            pose::Clip clip = make();
            change(clip);
            return clip;
        });
    }
    return result;
}

} // namespace rigsmith::exchange
