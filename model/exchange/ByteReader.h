#pragma once

#include <QtGlobal>

#include <cstring>
#include <string_view>
#include <type_traits>

namespace rigsmith::exchange {

static_assert(Q_BYTE_ORDER == Q_LITTLE_ENDIAN, "The binary formats are read as they lie in memory.");

/// Reads a binary file in turn. Past the end it gives zeros and empty text, and stays failed.
class ByteReader {
public:
    explicit ByteReader(std::string_view bytes) : m_bytes(bytes) {}

    bool hasFailed() const { return m_hasFailed; }
    /// After a failure, where the read that failed began.
    size_t offset() const { return m_offset; }

    /// `count` items of `size` bytes, whose product may be as large as it likes.
    std::string_view take(size_t count, size_t size = 1)
    {
        m_hasFailed = m_hasFailed || (size > 0 && count > (m_bytes.size() - m_offset) / size);
        if (m_hasFailed)
            return {};
        m_offset += count * size;
        return m_bytes.substr(m_offset - count * size, count * size);
    }

    template <class T>
    T read()
    {
        static_assert(std::is_standard_layout_v<T> && std::is_trivially_destructible_v<T>);
        T value{};
        if (const std::string_view bytes = take(sizeof(T)); !bytes.empty())
            std::memcpy(static_cast<void*>(&value), bytes.data(), sizeof(T));
        return value;
    }

    /// Up to a NUL, which is passed over.
    std::string_view text()
    {
        const std::string_view result = take(m_bytes.substr(m_offset).find('\0'));
        take(1);
        return result;
    }

    /// A field of `size` bytes, cut at its first NUL.
    std::string_view text(size_t size)
    {
        const std::string_view field = take(size);
        return field.substr(0, field.find('\0'));
    }

private:
    std::string_view m_bytes;
    size_t m_offset = 0;
    bool m_hasFailed = false;
};

} // namespace rigsmith::exchange
