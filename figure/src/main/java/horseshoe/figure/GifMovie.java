package horseshoe.figure;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a GIF in which each frame holds only the pixels that have changed. */
final class GifMovie implements Movie {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  /** In hundredths of a second. Browsers slow down a movie that asks for less. */
  private static final int SHORTEST_DELAY = 2;

  private static final int LONGEST_DELAY = 65_535;

  private final int dots;
  private final int delay;
  private final ImageOutputStream file;
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private @Nullable Palette palette;
  private byte[] shown = {};

  GifMovie(Path path, int dots, double framesPerSecond) throws IOException {
    this.dots = dots;
    delay = Math.clamp(Math.round(100 / framesPerSecond), SHORTEST_DELAY, LONGEST_DELAY);
    file = new FileImageOutputStream(Files.write(path, new byte[0]).toFile());
    writer.setOutput(file);
    writer.prepareWriteSequence(null);
  }

  @Override
  public void add(Figure frame) throws IOException {
    if (palette == null) {
      palette = new Palette(frame);
    }
    BufferedImage bitmap = frame.bitmap(dots);
    byte[] entries = palette.entries(bitmap);
    boolean first = shown.length == 0;
    if (!first && entries.length != shown.length) {
      throw new IllegalArgumentException("the frames of a movie differ in size");
    }
    byte[] changes = entries.clone();
    for (int n = 0; n < shown.length; n++) {
      if (entries[n] == shown[n]) {
        changes[n] = (byte) Palette.UNCHANGED;
      }
    }
    shown = entries;
    var image =
        new BufferedImage(
            bitmap.getWidth(),
            bitmap.getHeight(),
            BufferedImage.TYPE_BYTE_INDEXED,
            palette.model());
    image.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), changes);
    ImageWriteParam plain = writer.getDefaultWriteParam();
    plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    writer.writeToSequence(new IIOImage(image, null, metadata(image, first)), plain);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private IIOMetadata metadata(BufferedImage image, boolean first) throws IOException {
    var root = new IIOMetadataNode(FORMAT);
    root.appendChild(
        node(
            "GraphicControlExtension",
            Map.of(
                "disposalMethod", "doNotDispose",
                "userInputFlag", "FALSE",
                "transparentColorFlag", "TRUE",
                "transparentColorIndex", Integer.toString(Palette.UNCHANGED),
                "delayTime", Integer.toString(delay))));
    if (first) {
      IIOMetadataNode loop =
          node(
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
      // Sub-block 1 is the number of repeats, in which zero means for ever.
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    metadata.mergeTree(FORMAT, root);
    return metadata;
  }

  private static IIOMetadataNode node(String name, Map<String, String> attributes) {
    var node = new IIOMetadataNode(name);
    attributes.forEach(node::setAttribute);
    return node;
  }
}
