package lexmapf.cli;

import static lexmapf.cli.Invocation.WAREHOUSE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class CommandsTest {
  @TempDir Path dir;

  @Test
  void theFastParserAgreesWithPicocliOnEveryFlag() {
    SolveCommand command = new SolveCommand();
    CommandLine picocli = Commands.configure(new CommandLine(command));
    List<String> args = new ArrayList<>();
    for (OptionSpec option : picocli.getCommandSpec().options()) {
      for (int i = 0; i < (option.isMultiValue() ? 2 : option.usageHelp() ? 0 : 1); i++) {
        args.add(option.longestName());
        if (option.arity().max() > 0) {
          args.add("@a=\"b\", ${c} " + args.size());
        }
      }
    }
    picocli.parseArgs(args.toArray(String[]::new));
    InstanceOptions instance = new InstanceOptions();
    SearchOptions search = new SearchOptions();
    assertThat(PlainArguments.fill(args, instance, search)).isTrue();
    assertThat(instance).usingRecursiveComparison().isEqualTo(command.instance);
    assertThat(search).usingRecursiveComparison().isEqualTo(command.search);
  }

  @Test
  void otherSpellingsGoThroughPicocli() throws IOException {
    assertThat(Invocation.of(dir, "solve " + WAREHOUSE + " --order=time --json").json().get("cost"))
        .hasToString("[24,14,33]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "validate", "generate"})
  void helpHasAnExample(String command) {
    Invocation run = Invocation.of(dir, command + " --help");
    assertThat(run.out()).contains("Example:", "lexmapf " + command);
    assertThat(run.code()).isZero();
  }

  @Test
  void validateRejectsAWrongCostAndAWrongPlanOfAFront() throws IOException {
    String answer = Invocation.of(dir, WAREHOUSE + " --order time --json").out();
    String validate = "validate " + WAREHOUSE + " --order time --plan DIR/plan";
    Files.writeString(dir.resolve("plan"), answer.replace("[24, 14, 33]", "[24, 14, 32.9]"));
    assertThat(Invocation.of(dir, validate))
        .isEqualTo(
            new Invocation(
                6,
                "invalid: the cost is given as [24, 14, 32.9], but the paths cost [24, 14, 33]\n",
                ""));
    Files.writeString(
        dir.resolve("plan"),
        answer.replace("\"seconds\"", "\"plans\": [{\"paths\": []}], \"seconds\""));
    assertThat(Invocation.of(dir, validate).out())
        .startsWith("invalid: in another plan of the front");
  }

  @Test
  void generatedFilesSolveAsTheirSeedsDo() throws IOException {
    assertThat(Invocation.of(dir, "generate gen-room-12-9 --layers 2 --out DIR").out())
        .startsWith("wrote 13 files");
    String problem =
        "--map DIR/maps/gen-room-12-9-4.map --scen DIR/scen-randomized/gen-room-12-9-4-randomized-10.scen --agents 2 --json --cost ";
    JsonNode fromFile =
        Invocation.of(dir, problem + "DIR/costs/gen-room-12-9-4/random-2.cost").json();
    assertThat(fromFile.get("cost").get(0).asInt()).isPositive();
    assertThat(Invocation.of(dir, problem + "random:2").json().get("cost"))
        .isEqualTo(fromFile.get("cost"));
  }

  @Test
  void generateReplacesAnEditedFileOnlyByForce() throws IOException {
    String command = "generate ../examples/warehouse/floor.map --scenarios 1 --out DIR";
    Path file = dir.resolve("scen-randomized/floor-randomized-1.scen");
    assertThat(Invocation.of(dir, command).code()).isZero();
    assertThat(Invocation.of(dir, command).code()).isZero();
    Files.writeString(file, "mine");
    Invocation.of(dir, command).assertRefused("--force");
    assertThat(file).hasContent("mine");
    assertThat(Invocation.of(dir, command + " --force").code()).isZero();
    assertThat(file).content().startsWith("version 1");
  }
}
