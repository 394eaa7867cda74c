package org.sidestock;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS =
            List.of("text", "model", "forecast", "simulation", "search", "study", "io", "cli", "ui");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.sidestock");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(layer, layer + 1)))
                    .check(SOURCE);
        }
    }

    @Test
    void librariesStayInTheirLayers() {
        onlyIn("io", "org.apache.poi..", "tools.jackson..", "com.fasterxml..", "de.siegmar..", "org.jsoup..");
        onlyIn("cli", "picocli..");
        onlyIn("ui", "javafx..", "org.controlsfx..", "org.jfree..");
    }

    @Test
    void nothingOpensANetworkConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*Connection)|java\\.nio\\.channels\\..*Socket.*")
                .check(SOURCE);
    }

    private static void onlyIn(String layer, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of(layer)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(SOURCE);
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.sidestock." + layer + "..").toArray(String[]::new);
    }
}
