#pragma once

#include "tests/support/Bipeds.h"

namespace rigsmith::test {

/// A PMX to be written. Its numbers are the file's own: left-handed, with Y up, facing -Z.
struct PmxDraft {
    struct Vertex {
        glm::vec3 position{0};
        uint8_t kind = 0; ///< 0 has one bone, 1 and 3 have two, and 2 and 4 have four.
        std::array<int, 4> bones{0, -1, -1, -1};
        std::array<float, 4> weights{1, 0, 0, 0};
    };
    struct Bone {
        QString name;
        int parent = -1;
        glm::vec3 position{0};
        int copies = -1; ///< The bone whose whole turn it appends.
        bool isTwist = false;
    };
    struct Body {
        int bone = -1;
        uint8_t mode = 0;
        uint8_t shape = 2;
        glm::vec3 size{0.5F, 2, 0};
        glm::vec3 position{0};
        glm::vec3 rotation{0};
        uint8_t group = 0;
        uint16_t mask = 0xFFFF;
    };
    struct Joint {
        int first = -1;
        int second = -1;
        glm::vec3 leastTurn{0};
        glm::vec3 greatestTurn{0};
    };

    float version = 2;
    bool isUtf8 = false;
    uint8_t indexSize = 2;
    uint8_t extraVectors = 0;
    QString comment;
    QString texture; ///< Of its one material.
    std::vector<Vertex> vertices;
    std::vector<int> corners;
    std::vector<Bone> bones;
    std::vector<Body> bodies;
    std::vector<Joint> joints;

    int find(const QString& bone) const;
    /// Of three new vertices at the bone.
    void addTriangleOn(int bone);
    /// It also has a morph of each kind, and a display frame.
    QByteArray bytes() const;
};

/// The doll with MikuMikuDance's names and a triangle on each bone. Its joints whose labels start with "髪"
/// swing from the head, within 0.3 radians.
PmxDraft pmxOf(Doll doll);

/// A doll without fingers that has one strand of hair, 髪1 to 髪3.
Doll dollWithHair();

} // namespace rigsmith::test
