// Applies the recipe to projects of ProjectBuilder, and prints what it has set up.
import org.gradle.api.tasks.testing.Test
import org.gradle.testfixtures.ProjectBuilder

def root = ProjectBuilder.builder().withName('shop').withProjectDir(new File('.').canonicalFile).withGradleUserHomeDir(new File('home')).build()
def core = ProjectBuilder.builder().withName('core').withParent(root).build()
core.ext.fpeExplain = 'true'
core.apply from: new File('fpe.gradle').absoluteFile
core.apply plugin: 'java'
core.tasks.register('slowTest', Test)

Test test = core.tasks.test
test.jvmArgs = ['-verbose:gc']
core.file('build/classes/java/main/com/acme/geom').mkdirs()
['com/acme/A', 'com/acme/geom/B', 'Bare$1'].each { core.file("build/classes/java/main/${it}.class").text = '' }
test.actions.first().execute(test)

def needs = { task -> task.taskDependencies.getDependencies(task)*.name.sort() }
println "arguments: $test.jvmArgs"
println core.file('build/fpe/test/fpe-agent.properties').text
println "check needs ${needs(core.tasks.check)}"
println "fpeCheck needs ${needs(core.tasks.fpeCheck)}"
println "fpeConfirm needs ${needs(core.tasks.fpeConfirm)}"
System.exit(0)
