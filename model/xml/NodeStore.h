#pragma once

#include "model/xml/Node.h"

#include <vector>

namespace rigsmith::xml {

/// Nodes that stay where they are as more are added. std::deque does that too, but in blocks of five.
class NodeStore {
public:
    size_t size() const { return m_size; }
    const Node& operator[](NodeId id) const
    {
        return m_blocks[size_t(id) / blockSize][size_t(id) % blockSize];
    }
    Node& operator[](NodeId id) { return m_blocks[size_t(id) / blockSize][size_t(id) % blockSize]; }

    NodeId add(const Node& node)
    {
        if (m_size % blockSize == 0)
            m_blocks.emplace_back().reserve(blockSize);
        m_blocks.back().push_back(node);
        return NodeId(m_size++);
    }

    /// Adds it as the last child of its parent, if it has one.
    NodeId append(Node node)
    {
        if (node.parent != NodeId::None) {
            Node& parent = (*this)[node.parent];
            node.previous = parent.lastChild;
            (node.previous == NodeId::None ? parent.firstChild : (*this)[node.previous].next) =
                NodeId(m_size);
            parent.lastChild = NodeId(m_size);
        }
        return add(node);
    }

    void truncate(size_t size)
    {
        m_size = size;
        m_blocks.resize((size + blockSize - 1) / blockSize);
        if (size % blockSize != 0)
            m_blocks.back().resize(size % blockSize);
    }

private:
    static constexpr size_t blockSize = 512;

    std::vector<std::vector<Node>> m_blocks;
    size_t m_size = 0;
};

} // namespace rigsmith::xml
