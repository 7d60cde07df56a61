package io.forager.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Two real executor processes on the loopback address. */
final class LocalCluster {
  private LocalCluster() {}

  static JavaSparkContext start() throws IOException {
    assertThat(scala.util.Properties.versionNumberString())
        .startsWith(System.getenv("SPARK_SCALA_VERSION"));
    // Executors need a folder that looks like a Spark installation.
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    Files.write(home.resolve("RELEASE"), new byte[0]);
    SparkConf conf =
        new SparkConf()
            .setMaster("local-cluster[2,1,1024]")
            .setAppName("test")
            .set("spark.ui.enabled", "false")
            // The tests kill executors on purpose, which Spark would report at length.
            .set("spark.log.level", "OFF")
            .set("spark.master.rest.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.scheduler.minRegisteredResourcesRatio", "1")
            .set("spark.cores.max", "2")
            .set("spark.executor.extraClassPath", System.getProperty("java.class.path"));
    return new JavaSparkContext(conf);
  }
}
