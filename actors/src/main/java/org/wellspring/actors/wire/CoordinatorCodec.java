package org.wellspring.actors.wire;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.coupling.acceleration.Products;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Period;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Snapshot;
import org.wellspring.protocol.v1.CoordinatorProto;

/** Converts the messages for the coordinator. */
final class CoordinatorCodec {
  private CoordinatorCodec() {}

  static CoordinatorProto.ToCoordinator encode(ToCoordinator message) {
    var out = CoordinatorProto.ToCoordinator.newBuilder();
    if (message instanceof ToCoordinator.Done done) {
      out.getDoneBuilder().setReceipt(encodeReceipt(done.receipt()));
    } else if (message instanceof ToCoordinator.Solved solved) {
      out.getSolvedBuilder()
          .setReceipt(encodeReceipt(solved.receipt()))
          .setOutcome(encodeOutcome(solved.outcome()));
    } else if (message instanceof ToCoordinator.Measured measured) {
      out.getMeasuredBuilder().setReceipt(encodeReceipt(measured.receipt()));
      for (Products products : measured.fields()) {
        var field = out.getMeasuredBuilder().addFieldsBuilder().setScale(products.scale());
        Arrays.stream(products.gram()).forEachOrdered(field::addGram);
      }
    } else if (message instanceof ToCoordinator.Crashed crashed) {
      out.getCrashedBuilder()
          .setReceipt(encodeReceipt(crashed.receipt()))
          .setCause(crashed.cause())
          .setInBegin(crashed.inBegin())
          .setRecoverable(crashed.recoverable());
    } else if (message instanceof ToCoordinator.Resume resume) {
      out.setResume(encodeResume(resume));
    } else if (message instanceof ToCoordinator.WantCheckpoint) {
      out.setWantCheckpoint(CoordinatorProto.WantCheckpoint.getDefaultInstance());
    } else if (message instanceof ToCoordinator.Delivered delivered) {
      out.getDeliveredBuilder().setAttempts(delivered.attempts()).setReports(delivered.reports());
    } else if (message instanceof ToCoordinator.Advance advance) {
      out.getAdvanceBuilder()
          .addAllPeriods(advance.periods().stream().map(CoordinatorCodec::encodePeriod).toList());
    } else if (message instanceof ToCoordinator.Cancel cancel) {
      out.getCancelBuilder().setReason(cancel.reason());
    } else {
      throw CommonCodec.unknown(message);
    }
    return out.build();
  }

  static ToCoordinator decode(CoordinatorProto.ToCoordinator in) {
    return switch (in.getKindCase()) {
      case DONE -> new ToCoordinator.Done(decodeReceipt(in.getDone().getReceipt()));
      case SOLVED ->
          new ToCoordinator.Solved(
              decodeReceipt(in.getSolved().getReceipt()),
              decodeOutcome(in.getSolved().getOutcome()));
      case MEASURED ->
          new ToCoordinator.Measured(
              decodeReceipt(in.getMeasured().getReceipt()),
              in.getMeasured().getFieldsList().stream()
                  .map(CoordinatorCodec::decodeProducts)
                  .toList());
      case CRASHED ->
          new ToCoordinator.Crashed(
              decodeReceipt(in.getCrashed().getReceipt()),
              in.getCrashed().getCause(),
              in.getCrashed().getInBegin(),
              in.getCrashed().getRecoverable());
      case RESUME -> decodeResume(in.getResume());
      case WANT_CHECKPOINT -> new ToCoordinator.WantCheckpoint();
      case DELIVERED ->
          new ToCoordinator.Delivered(
              in.getDelivered().getAttempts(), in.getDelivered().getReports());
      case ADVANCE ->
          new ToCoordinator.Advance(
              in.getAdvance().getPeriodsList().stream()
                  .map(CoordinatorCodec::decodePeriod)
                  .toList());
      case CANCEL -> new ToCoordinator.Cancel(in.getCancel().getReason());
      case KIND_NOT_SET -> throw CommonCodec.unknown(in);
    };
  }

  private static CoordinatorProto.Resume encodeResume(ToCoordinator.Resume resume) {
    Checkpoint checkpoint = resume.checkpoint();
    var out =
        CoordinatorProto.Resume.newBuilder()
            .setTime(checkpoint.time())
            .setCoordinator(CommonCodec.encode(checkpoint.coordinator()));
    resume.periods().forEach(period -> out.addPeriods(encodePeriod(period)));
    checkpoint.members().forEach((name, state) -> out.putMembers(name, CommonCodec.encode(state)));
    return out.build();
  }

  private static ToCoordinator.Resume decodeResume(CoordinatorProto.Resume in) {
    Map<String, Snapshot> members = new TreeMap<>();
    in.getMembersMap().forEach((name, state) -> members.put(name, CommonCodec.decode(state)));
    return new ToCoordinator.Resume(
        in.getPeriodsList().stream().map(CoordinatorCodec::decodePeriod).toList(),
        new Checkpoint(in.getTime(), CommonCodec.decode(in.getCoordinator()), members));
  }

  private static CoordinatorProto.Advance.Period encodePeriod(Period period) {
    return CoordinatorProto.Advance.Period.newBuilder()
        .setEnd(period.end())
        .setRestart(period.restart())
        .setFirstStep(period.firstStep())
        .setMaxStep(period.maxStep())
        .build();
  }

  private static Period decodePeriod(CoordinatorProto.Advance.Period in) {
    return new Period(in.getEnd(), in.getRestart(), in.getFirstStep(), in.getMaxStep());
  }

  private static Products decodeProducts(CoordinatorProto.Measured.Products in) {
    return new Products(CommonCodec.doubles(in.getGramCount(), in::getGram), in.getScale());
  }

  private static CoordinatorProto.Receipt encodeReceipt(ToCoordinator.Receipt receipt) {
    var out =
        CoordinatorProto.Receipt.newBuilder()
            .setStamp(CommonCodec.encode(receipt.stamp()))
            .setMember(receipt.member())
            .setSeconds(receipt.seconds());
    Arrays.stream(receipt.sentTo()).forEachOrdered(out::addSentTo);
    return out.build();
  }

  private static ToCoordinator.Receipt decodeReceipt(CoordinatorProto.Receipt in) {
    int[] sentTo = new int[in.getSentToCount()];
    Arrays.setAll(sentTo, in::getSentTo);
    return new ToCoordinator.Receipt(
        CommonCodec.decode(in.getStamp()), in.getMember(), sentTo, in.getSeconds());
  }

  private static CoordinatorProto.Outcome encodeOutcome(Outcome outcome) {
    var out = CoordinatorProto.Outcome.newBuilder();
    if (outcome instanceof Outcome.Solved solved) {
      out.getSolvedBuilder()
          .setResidual(solved.residual())
          .setErrorEstimate(solved.errorEstimate())
          .setLocation(solved.location())
          .setLinearIterations(solved.linearIterations());
    } else if (outcome instanceof Outcome.Switched switched) {
      out.getSwitchedBuilder()
          .setLocation(switched.location())
          .setReason(switched.reason())
          .setResidual(switched.residual());
    } else if (outcome instanceof Outcome.Failed failed) {
      out.getFailedBuilder()
          .setLocation(failed.location())
          .setCause(failed.cause())
          .setResidual(failed.residual());
    } else {
      throw CommonCodec.unknown(outcome);
    }
    return out.build();
  }

  private static Outcome decodeOutcome(CoordinatorProto.Outcome in) {
    return switch (in.getKindCase()) {
      case SOLVED -> {
        var solved = in.getSolved();
        yield new Outcome.Solved(
            solved.getResidual(),
            solved.getErrorEstimate(),
            solved.getLocation(),
            solved.getLinearIterations());
      }
      case SWITCHED ->
          new Outcome.Switched(
              in.getSwitched().getLocation(),
              in.getSwitched().getReason(),
              in.getSwitched().getResidual());
      case FAILED ->
          new Outcome.Failed(
              in.getFailed().getLocation(),
              in.getFailed().getCause(),
              in.getFailed().getResidual());
      case KIND_NOT_SET -> throw CommonCodec.unknown(in);
    };
  }
}
