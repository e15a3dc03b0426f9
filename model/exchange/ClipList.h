#pragma once

#include "model/pose/Clip.h"

#include <QStringList>

#include <functional>
#include <future>

namespace rigsmith::exchange {

/// A file's clips. Each is made when it is first asked for, from any thread, and copies of the list share it.
class ClipList {
public:
    using Maker = std::function<pose::Clip()>;

    void add(const QString& name, double seconds, Maker make);
    void push_back(pose::Clip clip);

    size_t size() const { return m_entries.size(); }
    bool empty() const { return m_entries.empty(); }
    /// These two make no clip.
    QStringList names() const;
    double secondsOf(size_t index) const { return m_entries.at(index).seconds; }
    const pose::Clip& at(size_t index) const { return m_entries.at(index).made.get(); }
    const pose::Clip& operator[](size_t index) const { return at(index); }
    const pose::Clip& front() const { return at(0); }

    /// The same clips, each of which goes through `change` when it is made.
    ClipList changed(const std::function<void(pose::Clip&)>& change) const;

private:
    struct Entry {
        QString name;
        double seconds;
        Maker make;
        std::shared_future<pose::Clip> made;
    };

    std::vector<Entry> m_entries;
};

} // namespace rigsmith::exchange
