package org.wearout.steps.testing;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;

/**
 * Kitchener's water mains and their breaks, dates as published. Each method skips the test where
 * the field data are absent.
 */
public final class Kitchener {
  /** The builders' options, all but the window's end. */
  public static final String COLUMNS =
      "--installed INSTALLATION_DATE --id WATMAINID --failed INCIDENT_DATE --failure-id ASSETID --window-start 1997-01-01";

  /** The covariates of the reference fits, in {@link #regression}. */
  public static final String COVARIATES = "--covariates material,size,length --log size,length";

  private static final Map<String, Frame> FILES = new java.util.concurrent.ConcurrentHashMap<>();

  private Kitchener() {}

  /** A file as published. */
  public static Frame file(String name) {
    Path path = Project.field("kitchener_" + name + ".csv");
    return FILES.computeIfAbsent(name, key -> Frames.read(path));
  }

  /** Every main, with copies of three columns under the names material, size and length. */
  public static Frame mains() {
    Frame all = file("mains");
    return all.beside(
        Frame.of(
            all.column("MATERIAL").named("material"),
            all.column("PIPE_SIZE").named("size"),
            all.column("Shape__Length").named("length")));
  }

  /** The breaks of mains that were not cancelled. */
  public static Frame breaks() {
    Frame all = file("breaks");
    Column type = all.column("BREAK_TYPE");
    Column status = all.column("STATUS");
    return Frames.where(
        all, i -> type.text(i).equals("MAIN") && !status.text(i).equals("CANCELLED"));
  }

  /** A step that reads the register, set up for the window 1997 to 2022. */
  public static Trial trial(String stepId, Frame mains) {
    return Trial.of(stepId, mains)
        .table("failures", breaks())
        .with(COLUMNS + " --window-end 2022-12-31");
  }

  /** The 15,761 built lifetimes, with entry, exit, event, failures and time_observed. */
  public static Frame lifetimes() {
    return trial("ltrc-builder", mains()).with("--failure-counts true").run().table("lifetimes");
  }

  /** The 14,760 lifetimes of the reference regressions. */
  public static Frame regression() {
    return modelled(lifetimes());
  }

  /** The rows of cast iron, ductile iron or PVC whose size is above 0. */
  public static Frame modelled(Frame pipes) {
    Column material = pipes.column("material");
    double[] size = pipes.numbers("size");
    return Frames.where(
        pipes, i -> Set.of("CI", "DI", "PVC").contains(material.text(i)) && size[i] > 0);
  }
}
