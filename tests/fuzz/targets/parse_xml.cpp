// Any bytes as a telegram.

#include "fuzz/fuzz.hpp"

const fuzz::Registration parse_xml_target("parse_xml", fuzz::read_every_way);
