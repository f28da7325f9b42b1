# Script mode: writes OUTPUT, which defines denbun::embedded::FUNCTION() over the files that match PATTERN.
file(GLOB files "${PATTERN}")
set(entries "")
foreach(file IN LISTS files)
  get_filename_component(name "${file}" NAME)
  file(READ "${file}" hex HEX)
  file(SIZE "${file}" size)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND entries "      {\"${name}\", {\"${escaped}\", ${size}}},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"support/embedded.hpp\"

std::span<const denbun::embedded::File> denbun::embedded::${FUNCTION}() {
  static constexpr File files[] = {
${entries}  };
  return files;
}
")
