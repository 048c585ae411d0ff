import com.pixelmed.dicom.BinaryInputStream;
import com.pixelmed.scpecg.SCPECG;
import java.io.File;
import java.util.Arrays;

/** Prints one line of JSON for each file: its lead codes, its sample interval and its rhythm. */
public class ReadWithPixelMed {
  public static void main(String[] paths) throws Exception {
    for (String path : paths) {
      SCPECG ecg = new SCPECG(new BinaryInputStream(new File(path), false), false);
      System.out.printf(
          "{\"codes\":%s,\"interval\":%d,\"rhythm\":%s}%n",
          Arrays.toString(ecg.getLeadNumbers()),
          ecg.getDecompressedRhythmDataSampleTimeInterval(),
          Arrays.deepToString(ecg.getDecompressedRhythmData()));
    }
  }
}
