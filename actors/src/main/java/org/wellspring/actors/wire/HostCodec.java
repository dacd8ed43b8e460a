package org.wellspring.actors.wire;

import java.util.Arrays;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.wellspring.actors.message.ToHost;
import org.wellspring.coupling.acceleration.Mixing;
import org.wellspring.coupling.fields.Parcel;
import org.wellspring.participant.Step;
import org.wellspring.protocol.v1.HostProto;

/** Converts the messages for a host. */
final class HostCodec {
  private HostCodec() {}

  static HostProto.ToHost encode(ToHost message, ActorRefResolver refs) {
    var out = HostProto.ToHost.newBuilder();
    if (message instanceof ToHost.Connect connect) {
      out.getConnectBuilder()
          .setCoordinator(refs.toSerializationFormat(connect.coordinator()))
          .setCollector(refs.toSerializationFormat(connect.collector()))
          .addAllConsumers(connect.consumers().stream().map(refs::toSerializationFormat).toList());
    } else if (message instanceof ToHost.Fields fields) {
      out.setFields(encodeFields(fields));
    } else if (message instanceof ToHost.Begin begin) {
      out.getBeginBuilder().setStep(encodeStep(begin.step()));
      begin.previous().ifPresent(accept -> out.getBeginBuilder().setPrevious(encodeAccept(accept)));
    } else if (message instanceof ToHost.Solve solve) {
      out.getSolveBuilder()
          .setStep(encodeStep(solve.step()))
          .setRound(solve.round())
          .setParcels(solve.parcels());
    } else if (message instanceof ToHost.Accept accept) {
      out.setAccept(encodeAccept(accept));
    } else if (message instanceof ToHost.Measure measure) {
      out.getMeasureBuilder()
          .setStamp(CommonCodec.encode(measure.stamp()))
          .setDepth(measure.depth());
    } else if (message instanceof ToHost.Mix mix) {
      out.getMixBuilder()
          .setStamp(CommonCodec.encode(mix.stamp()))
          .setRead(mix.mixing().read())
          .setPreviousRead(mix.mixing().previousRead());
      Arrays.stream(mix.mixing().written()).forEachOrdered(out.getMixBuilder()::addWritten);
    } else if (message instanceof ToHost.Restore restore) {
      out.getRestoreBuilder()
          .setStamp(CommonCodec.encode(restore.stamp()))
          .setState(CommonCodec.encode(restore.state()));
    } else if (message instanceof ToHost.Settle settle) {
      out.getSettleBuilder()
          .setStamp(CommonCodec.encode(settle.stamp()))
          .setParcels(settle.parcels());
    } else {
      throw CommonCodec.unknown(message);
    }
    return out.build();
  }

  static ToHost decode(HostProto.ToHost in, ActorRefResolver refs) {
    return switch (in.getKindCase()) {
      case CONNECT ->
          new ToHost.Connect(
              refs.resolveActorRef(in.getConnect().getCoordinator()),
              refs.resolveActorRef(in.getConnect().getCollector()),
              in.getConnect().getConsumersList().stream()
                  .map(refs::<ToHost>resolveActorRef)
                  .toList());
      case FIELDS -> decodeFields(in.getFields());
      case BEGIN ->
          new ToHost.Begin(
              decodeStep(in.getBegin().getStep()),
              in.getBegin().hasPrevious()
                  ? Optional.of(decodeAccept(in.getBegin().getPrevious()))
                  : Optional.empty());
      case SOLVE ->
          new ToHost.Solve(
              decodeStep(in.getSolve().getStep()),
              in.getSolve().getRound(),
              in.getSolve().getParcels());
      case ACCEPT -> decodeAccept(in.getAccept());
      case MEASURE ->
          new ToHost.Measure(
              CommonCodec.decode(in.getMeasure().getStamp()), in.getMeasure().getDepth());
      case MIX -> {
        HostProto.Mix mix = in.getMix();
        double[] written = CommonCodec.doubles(mix.getWrittenCount(), mix::getWritten);
        yield new ToHost.Mix(
            CommonCodec.decode(mix.getStamp()),
            new Mixing(written, mix.getRead(), mix.getPreviousRead()));
      }
      case RESTORE ->
          new ToHost.Restore(
              CommonCodec.decode(in.getRestore().getStamp()),
              CommonCodec.decode(in.getRestore().getState()));
      case SETTLE ->
          new ToHost.Settle(
              CommonCodec.decode(in.getSettle().getStamp()), in.getSettle().getParcels());
      case KIND_NOT_SET -> throw CommonCodec.unknown(in);
    };
  }

  private static HostProto.Fields encodeFields(ToHost.Fields fields) {
    var out = HostProto.Fields.newBuilder().setStamp(CommonCodec.encode(fields.stamp()));
    Parcel parcel = fields.parcel();
    for (int i = 0; i < parcel.slots().length; i++) {
      var slot = HostProto.Fields.Slot.newBuilder().setIndex(parcel.slots()[i]);
      slot.setValues(Doubles.pack(parcel.values()[i]));
      out.addSlots(slot);
    }
    return out.build();
  }

  private static ToHost.Fields decodeFields(HostProto.Fields in) {
    Parcel parcel = new Parcel(new int[in.getSlotsCount()], new double[in.getSlotsCount()][]);
    for (int i = 0; i < in.getSlotsCount(); i++) {
      HostProto.Fields.Slot slot = in.getSlots(i);
      parcel.slots()[i] = slot.getIndex();
      parcel.values()[i] = Doubles.unpack(slot.getValues());
    }
    return new ToHost.Fields(CommonCodec.decode(in.getStamp()), parcel);
  }

  private static HostProto.Accept encodeAccept(ToHost.Accept accept) {
    return HostProto.Accept.newBuilder()
        .setStep(encodeStep(accept.step()))
        .setRound(accept.round())
        .setParcels(accept.parcels())
        .setReport(accept.report())
        .setCheckpoint(accept.checkpoint())
        .build();
  }

  private static ToHost.Accept decodeAccept(HostProto.Accept in) {
    return new ToHost.Accept(
        decodeStep(in.getStep()),
        in.getRound(),
        in.getParcels(),
        in.getReport(),
        in.getCheckpoint());
  }

  private static HostProto.Step encodeStep(Step step) {
    return HostProto.Step.newBuilder()
        .setIndex(step.index())
        .setAttempt(step.attempt())
        .setIteration(step.iteration())
        .setPass(step.pass())
        .setStart(step.start())
        .setEnd(step.end())
        .setRestart(step.restart())
        .setTolerance(step.tolerance())
        .build();
  }

  private static Step decodeStep(HostProto.Step in) {
    return new Step(
        in.getIndex(),
        in.getAttempt(),
        in.getIteration(),
        in.getPass(),
        in.getStart(),
        in.getEnd(),
        in.getRestart(),
        in.getTolerance());
  }
}
