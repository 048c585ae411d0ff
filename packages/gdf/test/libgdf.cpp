// Prints a file's physical samples and events as libGDF reads them, as JSON.
#include <GDF/Reader.h>
#include <cstdio>

int main(int, char **argv) {
  gdf::Reader reader;
  reader.open(argv[1]);
  std::vector<std::vector<double>> signals;
  reader.getSignals(signals);
  printf("{\"signals\":[");
  for (size_t s = 0; s < signals.size(); s++) {
    printf(s ? ",[" : "[");
    for (size_t i = 0; i < signals[s].size(); i++) printf(i ? ",%.17g" : "%.17g", signals[s][i]);
    printf("]");
  }
  printf("],\"events\":[");
  gdf::EventHeader *table = reader.getEventHeader();
  gdf::EventDescriptor texts = gdf::TagHeader(reader.getHeaderAccess_readonly().getTagHeader_readonly()).getEventDescriptor();
  const double rate = table->getSamplingRate();
  const char *comma = "";
  for (const gdf::Mode3Event &event : table->getMode3Events()) {
    const char *text = event.type < 256 ? texts.getEventDesc(event.type).c_str() : "";
    printf("%s[%.17g,%.17g,%d,%d,\"%s\"]", comma, (event.position - 1) / rate, event.duration / rate, event.type,
           event.channel, text);
    comma = ",";
  }
  printf("]}\n");
}
