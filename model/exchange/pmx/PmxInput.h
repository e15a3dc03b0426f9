#pragma once

#include "model/core/Result.h"
#include "model/core/Transform.h"
#include "model/exchange/ByteReader.h"

#include <array>
#include <optional>

namespace rigsmith::exchange::pmx {

/// What an index counts, in the order in which the header gives their sizes.
enum class Indexed : uint8_t { Vertex, Texture, Material, Bone, Morph, Body };

/// The values of a PMX in turn. It keeps the first fault with its place, and gives zeros from then on.
class Input {
public:
    /// Reads the header, up to the model's name.
    explicit Input(std::string_view bytes);

    /// Reads a section's count, and calls `readItem` so many times. An item has `leastBytes` or more.
    template <class Read>
    void section(const QString& title, size_t leastBytes, size_t limit, Read readItem)
    {
        startSection(title, leastBytes, limit);
        for (; m_item < m_count && !m_error; ++m_item)
            readItem();
    }

    /// Of the section that is being read.
    size_t sectionSize() const { return m_count; }

    template <class T>
    T read()
    {
        const T value = m_in.read<T>();
        checkEnd();
        return m_error ? T{} : value;
    }

    void skip(size_t count, size_t size = 1);
    /// A count within an item, of things that have `leastBytes` or more.
    size_t count(size_t leastBytes);
    QString text();
    /// The Japanese one, or else the English one.
    QString name();
    /// With z negated.
    glm::vec3 point();
    Quat rotation();
    /// Below `count`, or -1 for none. A vertex is never none.
    int index(Indexed what, size_t count);
    size_t sizeOf(Indexed what) const { return m_indexSizes[size_t(what)]; }
    size_t extraVectors() const { return m_extraVectors; }
    size_t bytesLeft() const { return m_size - m_in.offset(); }

    /// `cause` is a sentence.
    void refuse(const QString& cause);
    const std::optional<Error>& error() const { return m_error; }

private:
    void startSection(const QString& title, size_t leastBytes, size_t limit);
    void checkEnd();

    ByteReader m_in;
    size_t m_size;
    bool m_isUtf8 = false;
    size_t m_extraVectors = 0;
    std::array<uint8_t, 6> m_indexSizes{};
    QString m_section;
    size_t m_count = 0;
    size_t m_item = 0;
    std::optional<Error> m_error;
};

} // namespace rigsmith::exchange::pmx
