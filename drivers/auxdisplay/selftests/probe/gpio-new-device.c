// SPDX-License-Identifier: GPL-2.0-only
/* A display on GPIO lines that no device tree describes. These tests also run on a PC. */

#include <fcntl.h>
#include <glob.h>
#include <kselftest_harness.h>
#include <sys/stat.h>

#include "rig.h"

#define DRIVER		"/sys/bus/platform/drivers/auxlcd"
#define DEVICE		"/sys/bus/platform/devices/auxlcd.0"
/* Each "@" stands for the label of the module's GPIO chip. */
#define DATA		"d4=@:4 d5=@:5 d6=@:6 d7=@:7"
#define BUS		"rs=@:8 e=@:10 " DATA

bool rig_works_without_tree = true;

static const char *module(void)
{
	return rig_has_tree() ? "sim1" : "sim0";
}

static char *spell_out(const char *words)
{
	char *result = text("%s", ""), *end = result;

	for (; *words; words++)
		end += *words == '@' ? sprintf(end, rig_has_tree() ? "lone" : "sim0") :
				       sprintf(end, "%c", *words);
	return result;
}

static int try_add(const char *words)
{
	return write_text(DRIVER "/new_device", spell_out(words));
}

static void power_on(const char *board)
{
	unbind_all();
	rig_use(module(), NULL);
	sim(text("reset %s", board));
}

static void add(const char *words, const char *board)
{
	power_on(board);
	must(!try_add(words), "new_device refused %s", words);
}

TEST(one_echo_gives_text_and_the_usual_files)
{
	power_on("edge_ns=1000");
	shell(spell_out("echo d7=@:7 e=@:10 d5=@:5 rs=@:8 d4=@:4 d6=@:6 >" DRIVER "/new_device"));
	shell("echo 21°C >/dev/lcd");
	EXPECT_GLASS("21<df>C|");
	EXPECT_STREQ("DcbNfIs4.", field("modes"));
	EXPECT_STREQ("10000", get("refresh_interval_ms"));
	EXPECT_TRUE(has("bus_delay_ns"));
	EXPECT_FALSE(has("backlight"));
	EXPECT_STREQ(spell_out(BUS), slurp(DRIVER "/auxlcd.0/wiring"));

	sim("columns=20 rows=4");
	set("size", "20x4");
	put("1\n2\n3\n4");
	EXPECT_GLASS("1|2|3|4");
}

TEST(every_optional_line_works_and_the_bus_is_never_read)
{
	add("light=!@:12\trw=@:9 e2=@:11 d0=@:0 d1=@:1 d2=@:2 d3=@:3 " BUS "\r\n",
	    "columns=40 rows=4 light_low=1 levels=0x1fff");
	set("refresh_interval_ms", "50");
	put("1\n2\n3\n4");
	sleep_ms(300);
	EXPECT_GLASS("1|2|3|4");
	EXPECT_STREQ("DcbNfIs8.", field("modes2"));
	EXPECT_EQ(LIGHT_FULL, number("light"));
	set("backlight", "0");
	EXPECT_EQ(0, number("light"));
	EXPECT_EQ(0, number("rw_rises"));
}

TEST(deleting_frees_the_lines_and_the_name)
{
	add(BUS " light=@:12", "");
	EXPECT_EQ(-ENODEV, write_text(DRIVER "/delete_device", "auxlcd.1\n"));
	EXPECT_EQ(-ENODEV, write_text(DRIVER "/delete_device", module()));
	EXPECT_EQ(0, write_text(DRIVER "/delete_device", "auxlcd.0\n"));
	EXPECT_GLASS("Driver off|");
	EXPECT_NE(0, access(DEVICE, F_OK));
	EXPECT_EQ(-ENODEV, write_text(DRIVER "/delete_device", "auxlcd.0\n"));

	ASSERT_EQ(0, try_add(BUS));
	put("again");
	EXPECT_GLASS("again|");
}

static void expect_refusal(struct __test_metadata *_metadata, const char *words, int error,
			   const char *reason)
{
	long long transfers = number("transfers");

	kernel_log();
	EXPECT_EQ(-error, try_add(words))
		TH_LOG("%s", words);
	EXPECT_EQ(1, occurrences(kernel_log(), reason))
		TH_LOG("%s", reason);
	EXPECT_EQ(transfers, number("transfers"));
}

TEST(wrong_words_are_refused_with_the_reason_and_touch_no_line)
{
	static const struct {
		const char *words;
		int error;
		const char *reason;
	} cases[] = {
		{ "\n", EINVAL, "rs: is missing" },
		{ "rs=@:8 e=@:10 d4=@:4 d5=@:5 d7=@:7", EINVAL, "d6: is missing" },
		{ BUS " d2=@:2", EINVAL, "d0: is missing" },
		{ BUS " en=@:11", EINVAL, "'en' is not a signal" },
		{ BUS " bus-readable", EINVAL, "'bus-readable' is not a signal" },
		{ BUS " rs=@:9", EINVAL, "rs: is given twice" },
		{ BUS " light=@:05", EINVAL, "light: has the same line as d5" },
		{ BUS " light", EINVAL, "light: must be" },
		{ BUS " light=12", EINVAL, "light: must be" },
		{ BUS " light=:12", EINVAL, "light: must be" },
		{ BUS " light=@:-1", EINVAL, "light: must be" },
		{ BUS " light=@:65535", EINVAL, "light: must be" },
		{ BUS " rw=!@:9", EINVAL, "rw: must be" },
		{ BUS " light=@:14", EINVAL, "has only the lines 0 to 13" },
		{ BUS " light=INT34C5:00:12", ENODEV, "no GPIO chip has the label 'INT34C5:00'" },
	};
	unsigned int i;

	power_on("");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		expect_refusal(_metadata, cases[i].words, cases[i].error, cases[i].reason);
		EXPECT_NE(0, access(DEVICE, F_OK));
	}
	EXPECT_EQ(-EINVAL, write_bytes(DRIVER "/new_device", "rs=a:1\0", 7));
	if (rig_has_tree())
		expect_refusal(_metadata, BUS " light=port:12", ENOTUNIQ, "3 GPIO chips have");
	EXPECT_EQ(0, try_add(BUS));
}

TEST(line_in_use_is_refused_and_its_owner_keeps_it)
{
	add(BUS, "");
	set("refresh_interval_ms", "0");
	put("first");
	expect_refusal(_metadata, BUS, EBUSY, "rs: line 8 of");
	expect_refusal(_metadata, "rs=@:0 e=@:1 d4=@:2 d5=@:3 d6=@:9 d7=@:7", EBUSY,
		       "is in use by 'data'");
	EXPECT_NE(0, access("/sys/bus/platform/devices/auxlcd.1", F_OK));
	put(" still");
	EXPECT_GLASS("first still|");
}

TEST(only_root_can_add_or_delete)
{
	struct stat file;

	ASSERT_EQ(0, stat(DRIVER "/new_device", &file));
	EXPECT_EQ(0200, file.st_mode & 0777);
	ASSERT_EQ(0, stat(DRIVER "/delete_device", &file));
	EXPECT_EQ(0200, file.st_mode & 0777);
}

/* Write to @path until that fails. Returns once the first write has succeeded. */
static pid_t start_writer(const char *path)
{
	int fd = open(path, O_WRONLY), i;
	pid_t writer;

	must(fd >= 0 && write(fd, "first", 5) == 5, "write %s", path);
	writer = fork();
	for (i = 0; !writer; i++) {
		if (write(fd, text("%016x", i * 0x11111111), 16) < 0)
			_exit(errno);
		usleep(300);
	}
	close(fd);
	sleep_ms(20);
	return writer;
}

static int error_of(pid_t writer)
{
	int status;

	must(waitpid(writer, &status, 0) == writer && WIFEXITED(status), "wait for the writer");
	return WEXITSTATUS(status);
}

TEST(chip_may_go_under_a_writer_and_come_back)
{
	pid_t stream, row;

	add(BUS, "");
	stream = start_writer("/dev/lcd");
	row = start_writer(attribute_path("line1"));
	detach("auxlcd-sim", module());
	EXPECT_EQ(ENODEV, error_of(stream));
	EXPECT_EQ(ENODEV, error_of(row));
	EXPECT_NE(0, access("/dev/lcd", F_OK));
	EXPECT_EQ(-ENODEV, try_bind("auxlcd", "auxlcd.0"));

	ASSERT_EQ(0, try_bind("auxlcd-sim", module()));
	sleep_ms(100);
	ASSERT_EQ(0, try_bind("auxlcd", "auxlcd.0"));
	put("back");
	EXPECT_GLASS("back|");
}

TEST(module_may_be_unloaded_under_a_writer)
{
	pid_t row;
	int fd;

	add(BUS, "");
	fd = lcd_open(0);
	EXPECT_NE(0, system("rmmod auxlcd 2>/dev/null"));
	close(fd);

	row = start_writer(attribute_path("line1"));
	shell("rmmod auxlcd");
	EXPECT_EQ(ENODEV, error_of(row));
	EXPECT_NE(0, access(DEVICE, F_OK));
	EXPECT_GLASS("Driver off|");

	shell("insmod /modules/auxlcd.ko 2>/dev/null || modprobe auxlcd");
	EXPECT_EQ(0, try_add(BUS));
	unbind_all();
}

TEST_HARNESS_MAIN
