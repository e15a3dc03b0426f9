#include "model/core/Forest.h"

#include <utility>

namespace rigsmith {

std::vector<int> depthFirstOrder(const std::vector<int>& parents)
{
    std::vector<int> firstChild(parents.size(), -1);
    std::vector<int> nextSibling(parents.size(), -1);
    int at = -1;
    for (int i = int(parents.size()) - 1; i >= 0; --i) {
        int& eldest = parents[i] < 0 ? at : firstChild[parents[i]];
        nextSibling[i] = eldest;
        eldest = i;
    }

    std::vector<int> order;
    order.reserve(parents.size());
    while (at >= 0) {
        order.push_back(at);
        if (firstChild[at] >= 0) {
            at = firstChild[at];
            continue;
        }
        while (at >= 0 && nextSibling[at] < 0)
            at = parents[at];
        at = at < 0 ? -1 : nextSibling[at];
    }
    return order;
}

} // namespace rigsmith
