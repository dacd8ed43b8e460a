package org.wellspring.actors.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wellspring.actors.message.Stamp;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.protocol.v1.CollectorProto;

/** Converts the messages for the collector. */
final class CollectorCodec {
  private CollectorCodec() {}

  static CollectorProto.ToCollector encode(ToCollector message) {
    var out = CollectorProto.ToCollector.newBuilder().setStamp(CommonCodec.encode(message.stamp()));
    if (message instanceof ToCollector.Attempted attempted) {
      out.setAttempted(encodeAttempt(attempted.attempt()));
    } else if (message instanceof ToCollector.ReportDue due) {
      out.getReportDueBuilder().setPeriod(due.period()).setTime(due.time());
    } else if (message instanceof ToCollector.ReportFields part) {
      out.getReportFieldsBuilder()
          .setMember(part.member())
          .addAllFields(CommonCodec.encodeArrays(part.fields()));
    } else if (message instanceof ToCollector.Finished finished) {
      out.setFinished(encodeResult(finished.result()).setRecoverable(finished.recoverable()));
    } else if (message instanceof ToCollector.CheckpointDue due) {
      out.getCheckpointDueBuilder()
          .setTime(due.time())
          .setCoordinator(CommonCodec.encode(due.coordinator()));
    } else if (message instanceof ToCollector.MemberState part) {
      out.getMemberStateBuilder()
          .setMember(part.member())
          .setState(CommonCodec.encode(part.state()));
    } else {
      throw CommonCodec.unknown(message);
    }
    return out.build();
  }

  static ToCollector decode(CollectorProto.ToCollector in) {
    Stamp stamp = CommonCodec.decode(in.getStamp());
    return switch (in.getKindCase()) {
      case ATTEMPTED -> new ToCollector.Attempted(stamp, decodeAttempt(in.getAttempted()));
      case REPORT_DUE ->
          new ToCollector.ReportDue(
              stamp, in.getReportDue().getPeriod(), in.getReportDue().getTime());
      case REPORT_FIELDS ->
          new ToCollector.ReportFields(
              stamp,
              in.getReportFields().getMember(),
              CommonCodec.decodeArrays(in.getReportFields().getFieldsList()));
      case FINISHED ->
          new ToCollector.Finished(
              stamp, decodeResult(in.getFinished()), in.getFinished().getRecoverable());
      case CHECKPOINT_DUE ->
          new ToCollector.CheckpointDue(
              stamp,
              in.getCheckpointDue().getTime(),
              CommonCodec.decode(in.getCheckpointDue().getCoordinator()));
      case MEMBER_STATE ->
          new ToCollector.MemberState(
              stamp,
              in.getMemberState().getMember(),
              CommonCodec.decode(in.getMemberState().getState()));
      case KIND_NOT_SET -> throw CommonCodec.unknown(in);
    };
  }

  private static CollectorProto.Attempted encodeAttempt(Attempt attempt) {
    var out =
        CollectorProto.Attempted.newBuilder()
            .setStart(attempt.start())
            .setEnd(attempt.end())
            .setIterations(attempt.iterations())
            .setResidual(attempt.residual())
            .setErrorEstimate(attempt.errorEstimate());
    attempt.rejection().ifPresent(out::setRejection);
    return out.build();
  }

  private static Attempt decodeAttempt(CollectorProto.Attempted in) {
    return new Attempt(
        in.getStart(),
        in.getEnd(),
        in.getIterations(),
        in.getResidual(),
        in.getErrorEstimate(),
        in.hasRejection() ? Optional.of(in.getRejection()) : Optional.empty());
  }

  private static CollectorProto.Finished.Builder encodeResult(RunResult result) {
    var out =
        CollectorProto.Finished.newBuilder()
            .setSteps(result.steps())
            .setRejectedSteps(result.rejectedSteps())
            .setCouplingIterations(result.couplingIterations())
            .setLinearIterations(result.linearIterations());
    result.failure().ifPresent(out::setFailure);
    result
        .traffic()
        .ifPresent(
            traffic ->
                out.getTrafficBuilder()
                    .setMessages(traffic.messages())
                    .setBytes(traffic.bytes())
                    .setSetupBytes(traffic.setupBytes()));
    for (RunResult.MemberTime time : result.members()) {
      out.addMembersBuilder()
          .setName(time.name())
          .setKind(time.kind())
          .setNode(time.node())
          .setSeconds(time.seconds());
    }
    return out;
  }

  private static RunResult decodeResult(CollectorProto.Finished in) {
    List<RunResult.MemberTime> members = new ArrayList<>();
    for (var time : in.getMembersList()) {
      members.add(
          new RunResult.MemberTime(
              time.getName(), time.getKind(), time.getNode(), time.getSeconds()));
    }
    return new RunResult(
        in.hasFailure() ? Optional.of(in.getFailure()) : Optional.empty(),
        in.getSteps(),
        in.getRejectedSteps(),
        in.getCouplingIterations(),
        in.getLinearIterations(),
        members,
        Optional.of(in.getTraffic())
            .filter(unused -> in.hasTraffic())
            .map(
                traffic ->
                    new RunResult.Traffic(
                        traffic.getMessages(), traffic.getBytes(), traffic.getSetupBytes())));
  }
}
